import { useEffect, useRef } from 'preact/hooks'

interface Props {
  /** What the files are for. A screen reader adds it to each button's name. */
  readonly purpose: string
  onFiles(files: File[]): void
}

export function FileButtons({ purpose, onFiles }: Props) {
  const camera = useRef<HTMLInputElement>(null)
  const chooser = useRef<HTMLInputElement>(null)
  const take = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    onFiles([...(input.files ?? [])])
    // Choosing the same file again must count as a change.
    input.value = ''
  }
  return (
    <div class="buttons">
      <button type="button" class="button secondary" onClick={() => camera.current?.click()}>
        Take a photo<span class="visually-hidden">: {purpose}</span>
      </button>
      <button type="button" class="button secondary" onClick={() => chooser.current?.click()}>
        Choose files<span class="visually-hidden">: {purpose}</span>
      </button>
      <input hidden type="file" ref={camera} accept="image/*" capture="environment" onChange={take} />
      <input hidden type="file" ref={chooser} multiple onChange={take} />
    </div>
  )
}

/** Takes files that are dropped anywhere on the page, since the browser would leave it to show one that missed. */
export function useDroppedFiles(onFiles: (files: File[]) => void): void {
  useEffect(() => {
    const ended = new AbortController()
    const follow = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      document.body.classList.toggle('dragging', event.type === 'dragover')
      if (event.type === 'drop') onFiles([...event.dataTransfer.files])
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, follow, ended)
    return () => ended.abort()
  }, [onFiles])
}
