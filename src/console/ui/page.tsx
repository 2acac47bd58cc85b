import { type LucideIcon, SearchX } from 'lucide-preact'
import type { ComponentChildren } from 'preact'
import { useEffect, useId, useRef } from 'preact/hooks'
import { href } from '../shell/location.js'

interface Titled {
  title: string
  children?: ComponentChildren
}

/** Does what loading a page would: names the tab, goes to the top, and tells a screen reader. */
function PageTitle({ title }: Titled) {
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => {
    document.title = `${title} · Coverage`
  }, [title])
  useEffect(() => {
    scrollTo(0, 0)
    heading.current?.focus({ preventScroll: true })
  }, [])
  return (
    <h1 ref={heading} tabIndex={-1}>
      {title}
    </h1>
  )
}

export function PageHead({
  title,
  badge,
  lede,
  children,
}: Titled & { badge?: ComponentChildren; lede: ComponentChildren }) {
  return (
    <header class="page-head">
      <div>
        <div class="cluster">
          <PageTitle title={title} />
          {badge}
        </div>
        <p class="muted">{lede}</p>
      </div>
      <div class="cluster">{children}</div>
    </header>
  )
}

export function Card({ title, tag, aside, children }: Titled & { tag?: string; aside?: ComponentChildren }) {
  const id = useId()
  return (
    <section class="card" aria-labelledby={id}>
      <header>
        <h2 id={id}>
          {tag && <span class="tag">{tag}</span>} {title}
        </h2>
        {aside}
      </header>
      {children}
    </section>
  )
}

export function Tabs({
  label,
  tabs,
}: {
  label: string
  tabs: { label: string; to: string; current: boolean }[]
}) {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <a key={tab.to} href={tab.to} aria-current={tab.current && 'page'}>
          {tab.label}
        </a>
      ))}
    </nav>
  )
}

export function Empty({ icon: Icon, title, children }: Titled & { icon: LucideIcon }) {
  return (
    <div class="empty">
      <Icon />
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  )
}

export function NotFound({ title, action, children }: Titled & { action?: ComponentChildren }) {
  return (
    <div class="card empty">
      <SearchX />
      <PageTitle title={title} />
      <p>{children}</p>
      {action}
      <a href={href([])}>Go to the client list</a>
    </div>
  )
}
