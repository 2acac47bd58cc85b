import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type tesseract from 'tesseract.js'
import { GatewayError } from '../../errors.js'
import { boxAround, confidenceOf, layOut, type Phrase, type Word } from './page.js'
import { asImage, cutOut, doubled, type Picture, turned } from './picture.js'
import { pictureOfPng } from './png.js'
import { withoutRuledLines } from './ruled-lines.js'

const LANGUAGE_DATA = join(
  dirname(createRequire(import.meta.url).resolve('@tesseract.js-data/eng')),
  '4.0.0_best_int',
)

/** Sideways text is read with a confidence well below this, and text that is only blurred is read above it. */
const NOISE = 0.55
const isText = (words: readonly Word[]) => (confidenceOf(words) ?? 0) >= NOISE

/** A picture whose longer side is shorter than this is enlarged, or small print would lose its points and commas. */
const FEWEST_PIXELS = 1500

/** A figure that was read with less confidence than this is read again, up to `MOST_REREADS` times a page. */
const SURE = 0.9
const MOST_REREADS = 40
const LONE_SIGN = /^[£$€]$/

/** OCR reads the sides of a form's box as these characters, and joins them to the word inside. */
const BOX_EDGES = /^[|_[\]]+|[|_[\]]+$/g

// These are two of the engine's page segmentation modes, named here so that it is loaded only for a picture.
const SPARSE_TEXT = '11' as tesseract.PSM
const SINGLE_LINE = '7' as tesseract.PSM

export interface Ocr {
  /** `image` is a PNG, JPEG or PGM file. */
  read(image: Uint8Array): Promise<Word[]>
  close(): Promise<void>
}

/** The engine starts on first use, from language data in the package. Nothing is fetched or cached. */
export function createOcr(): Ocr {
  let engine: Promise<tesseract.Worker> | undefined
  return {
    async read(image) {
      engine ??= startEngine().catch((cause) => {
        throw new GatewayError('internal', 'The OCR engine did not start.', { cause })
      })
      const worker = await engine
      let picture = await straightened(worker, image)
      const asSent = await recognise(worker, picture)
      if (isText(asSent)) return asSent
      for (let turns = 1; turns < 4; turns++) {
        picture = turned(picture)
        const words = await recognise(worker, await straightened(worker, asImage(picture)))
        if (isText(words)) return words
      }
      return asSent
    },
    async close() {
      await (await engine)?.terminate()
    },
  }
}

async function startEngine(): Promise<tesseract.Worker> {
  const { createWorker, OEM } = (await import('tesseract.js')).default
  const worker = await createWorker('eng', OEM.LSTM_ONLY, {
    langPath: LANGUAGE_DATA,
    cacheMethod: 'none',
    // A failed job also rejects. With no handler, it would be thrown a second time, uncaught.
    errorHandler: () => {},
  })
  await worker.setParameters({
    // Sauvola's threshold is local, so a shadow across a photo does not black out the text under it.
    thresholding_method: '2',
    debug_file: '/dev/null',
  })
  return worker
}

/** The engine decodes and deskews the image, and gives it back as a PNG. */
async function straightened(worker: tesseract.Worker, image: Uint8Array): Promise<Picture> {
  const output = { imageGrey: true, text: false }
  const { data } = await worker.recognize(Buffer.from(image), { rotateAuto: true }, output)
  return pictureOfPng(Buffer.from(data.imageGrey?.split(',')[1] ?? '', 'base64'))
}

async function recognise(worker: tesseract.Worker, sent: Picture): Promise<Word[]> {
  const isSmall = Math.max(sent.width, sent.height) < FEWEST_PIXELS
  const picture = withoutRuledLines(isSmall ? doubled(sent) : sent)
  // Forms are scattered labels and boxes, not paragraphs.
  const words = await wordsIn(worker, picture, SPARSE_TEXT)
  if (!isText(words)) return words
  const phrases = layOut(1, words).lines.flat()
  for (const phrase of phrases.filter(isDoubtfulFigure).slice(0, MOST_REREADS)) {
    // The engine doubts a figure for the space after its currency sign, so the figure is read without the sign.
    const from = LONE_SIGN.test(phrase[0]?.text ?? '') ? 1 : 0
    const figure = await reread(worker, picture, phrase.slice(from))
    phrases[phrases.indexOf(phrase)] = [...phrase.slice(0, from), ...figure]
  }
  // The engine is never sure of a sign that stands alone, and the figure after it does not depend on it.
  return phrases.flat().map((word) => (LONE_SIGN.test(word.text) ? { ...word, confidence: 1 } : word))
}

const isDoubtfulFigure = (phrase: Phrase) =>
  phrase.some(({ text, confidence }) => /\d/.test(text) && confidence < SURE)

/** A figure reads better enlarged and on its own. The first reading stands unless the second is sure. */
async function reread(worker: tesseract.Worker, picture: Picture, phrase: Phrase): Promise<Phrase> {
  const { left, right, top, bottom } = boxAround(phrase)
  const slack = Math.ceil((bottom - top) / 5)
  const box = { left: left - slack, right: right + slack, top: top - slack, bottom: bottom + slack }
  const margin = 3 * slack
  const again = await wordsIn(worker, doubled(cutOut(picture, box, margin)), SINGLE_LINE)
  if (again.length === 0 || again.some(({ confidence }) => confidence < SURE)) return phrase
  const onPage = (x: number) => box.left - margin + x / 2
  return again.map((word) => ({ ...word, left: onPage(word.left), right: onPage(word.right), top, bottom }))
}

async function wordsIn(worker: tesseract.Worker, picture: Picture, layout: tesseract.PSM): Promise<Word[]> {
  await worker.setParameters({ tessedit_pageseg_mode: layout })
  const { data } = await worker.recognize(Buffer.from(asImage(picture)), {}, { blocks: true, text: false })
  const lines = (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap(({ lines }) => lines)
  return lines.flatMap((line) =>
    line.words
      .map((word) => ({ ...word, text: word.text.replace(BOX_EDGES, '') }))
      .filter(({ text }) => text)
      .map(({ text, confidence, bbox }) => ({
        text,
        confidence: confidence / 100,
        left: bbox.x0,
        right: bbox.x1,
        top: line.bbox.y0,
        bottom: line.bbox.y1,
      })),
  )
}
