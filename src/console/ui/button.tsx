import { LoaderCircle, type LucideIcon } from 'lucide-preact'
import type { ComponentChildren } from 'preact'

interface Props {
  look?: 'plain' | 'primary' | 'quiet'
  icon?: LucideIcon
  /** A busy button stays enabled, because disabling it would take the keyboard's focus away. */
  busy?: boolean
  /** A button with no handler submits its form. */
  onClick?: () => void
  children: ComponentChildren
}

export function Button({ look = 'plain', icon: Icon, busy, onClick, children }: Props) {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={`button ${look}`}
      aria-disabled={busy}
      onClick={onClick}
    >
      {busy ? <LoaderCircle class="spin" /> : Icon && <Icon />}
      {children}
    </button>
  )
}
