import { type DecodedPng, decode } from 'fast-png'
import { greyOf, type Picture } from './picture.js'

/** Decodes a PNG of any depth, with or without a palette, to one byte of grey for each pixel. */
export function pictureOfPng(bytes: Uint8Array): Picture {
  const png = decode(bytes)
  const { width, height, depth, channels, palette } = png
  const samples = samplesOf(png)
  if (!palette) {
    const data = depth === 8 ? samples : Uint8Array.from(samples, (each) => (each * 255) / (2 ** depth - 1))
    return greyOf({ width, height, data }, channels)
  }
  const greys = palette.map((colour) => greyOf({ width: 1, height: 1, data: colour }, colour.length).data[0])
  return { width, height, data: Uint8Array.from(samples, (index) => greys[index] ?? 0) }
}

/** Below eight bits, several pixels share a byte, and each row starts on a new one. */
function samplesOf({ width, height, depth, data }: DecodedPng): ArrayLike<number> {
  if (depth >= 8) return data
  const stride = Math.ceil((width * depth) / 8)
  const samples = new Uint8Array(width * height)
  for (let y = 0; y < height; y++) {
    for (let x = 0, bit = 0; x < width; x++, bit += depth) {
      samples[y * width + x] =
        ((data[y * stride + (bit >> 3)] ?? 0) >> (8 - depth - (bit & 7))) & (2 ** depth - 1)
    }
  }
  return samples
}
