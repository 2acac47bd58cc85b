import { Upload } from 'lucide-preact'
import type { ComponentChildren } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { Button, type Look } from './button.js'

type OnFiles = (files: File[]) => void

/** Returns the attributes that make an element accept dropped files, or none if there is no handler. */
export function useDropTarget(onFiles: OnFiles | undefined) {
  const [isOver, setOver] = useState(false)
  if (!onFiles) return {}
  return {
    'data-dropping': isOver,
    onDragOver: (event: DragEvent) => setOver(event.dataTransfer?.types.includes('Files') ?? false),
    onDragLeave: () => setOver(false),
    onDrop(event: DragEvent) {
      setOver(false)
      const files = Array.from(event.dataTransfer?.files ?? [])
      if (files.length > 0) onFiles(files)
    },
  }
}

/** Opens the file picker, for people who cannot drag and drop. */
export function FileButton({
  onFiles,
  busy,
  look,
  single,
  children,
}: {
  onFiles: OnFiles
  busy?: boolean
  look?: Look
  single?: boolean
  children: ComponentChildren
}) {
  const input = useRef<HTMLInputElement>(null)
  return (
    <>
      <Button look={look} icon={Upload} busy={busy} onClick={() => busy || input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        multiple={!single}
        hidden
        onChange={({ currentTarget }) => {
          const files = Array.from(currentTarget.files ?? [])
          // Clearing the input lets the same file fire a change event when it is chosen again.
          currentTarget.value = ''
          if (files.length > 0) onFiles(files)
        }}
      />
    </>
  )
}
