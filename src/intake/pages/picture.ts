import type { Box } from './page.js'

/** A greyscale bitmap, with one byte for each pixel, row by row. */
export interface Picture {
  readonly width: number
  readonly height: number
  readonly data: ArrayLike<number>
}

/** Encodes a picture as a PGM file, which is the pixels under a one-line header. */
export function asImage({ width, height, data }: Picture): Uint8Array {
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), Uint8Array.from(data)])
}

/** Turns a picture a quarter turn clockwise. The OCR engine can turn a picture too, but crops it to its old shape. */
export function turned({ width, height, data }: Picture): Picture {
  const pixels = new Uint8Array(width * height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) pixels[x * height + (height - 1 - y)] = data[y * width + x] ?? 0
  }
  return { width: height, height: width, data: pixels }
}

/** Makes a picture twice as wide and high. Each new pixel is the mean of its neighbours. */
export function doubled({ width, height, data }: Picture): Picture {
  const pixels = new Uint8Array(4 * width * height)
  const grey = (x: number, y: number) => data[Math.min(y, height - 1) * width + Math.min(x, width - 1)] ?? 0
  for (let y = 0; y < 2 * height; y++) {
    for (let x = 0; x < 2 * width; x++) {
      const [left, right, top, bottom] = [x >> 1, (x + 1) >> 1, y >> 1, (y + 1) >> 1]
      pixels[y * 2 * width + x] =
        (grey(left, top) + grey(right, top) + grey(left, bottom) + grey(right, bottom)) / 4
    }
  }
  return { width: 2 * width, height: 2 * height, data: pixels }
}

/** The part of a picture within `box`, on a margin of its own palest grey. */
export function cutOut({ width, data }: Picture, { left, right, top, bottom }: Box, margin: number): Picture {
  const rows = Array.from({ length: bottom - top }, (_, y) =>
    Uint8Array.from({ length: right - left }, (_, x) => data[(top + y) * width + left + x] ?? 255),
  )
  const paper = rows.reduce((palest, row) => Math.max(palest, ...row), 0)
  const size = { width: right - left + 2 * margin, height: bottom - top + 2 * margin }
  const pixels = new Uint8Array(size.width * size.height).fill(paper)
  for (const [y, row] of rows.entries()) pixels.set(row, (margin + y) * size.width + margin)
  return { ...size, data: pixels }
}

/** Turns a bitmap of grey or colour, with or without opacity, to grey. What is transparent becomes white paper. */
export function greyOf({ width, height, data }: Picture, channels: number): Picture {
  if (channels === 1) return { width, height, data }
  const pixels = new Uint8Array(width * height)
  for (let pixel = 0, at = 0; pixel < pixels.length; pixel++, at += channels) {
    const first = data[at] ?? 0
    const grey = channels < 3 ? first : 0.3 * first + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0)
    const opacity = channels % 2 === 0 ? (data[at + channels - 1] ?? 0) / 255 : 1
    pixels[pixel] = Math.round(255 - (255 - grey) * opacity)
  }
  return { width, height, data: pixels }
}
