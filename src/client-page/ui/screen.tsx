import type { ComponentChildren } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

interface Props {
  readonly title: string
  /** A line above the heading that says which part of the job this is. */
  readonly caption?: string
  readonly children?: ComponentChildren
}

/** Heads a screen. It takes the focus as it appears, so that a keyboard or a screen reader starts at the top. */
export function Heading({ title, caption }: Omit<Props, 'children'>) {
  const heading = useRef<HTMLHeadingElement>(null)
  useLayoutEffect(() => {
    document.title = title
    scrollTo(0, 0)
    heading.current?.focus({ preventScroll: true })
  }, [title])
  return (
    <>
      {caption && <p class="caption">{caption}</p>}
      <h1 id="title" ref={heading} tabIndex={-1} class={title.length > 70 ? 'long' : undefined}>
        {title}
      </h1>
    </>
  )
}

/** Any screen but the list, with the way back to the one before. */
export function Screen({ title, caption, children }: Props) {
  return (
    <>
      <button type="button" class="link back" onClick={() => history.back()}>
        Back
      </button>
      <Heading title={title} caption={caption} />
      {children}
    </>
  )
}
