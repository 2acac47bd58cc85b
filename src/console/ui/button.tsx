import { LoaderCircle, type LucideIcon } from 'lucide-preact'
import type { ComponentChildren } from 'preact'

export type Look = 'plain' | 'primary' | 'quiet'

interface Props {
  look?: Look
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

export function IconButton({
  icon: Icon,
  label,
  onClick,
}: {
  icon: LucideIcon
  label: string
  onClick: () => void
}) {
  return (
    <button type="button" class="button quiet" aria-label={label} title={label} onClick={onClick}>
      <Icon />
    </button>
  )
}
