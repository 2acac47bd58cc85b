import { describe, expect, it } from 'vitest'
import { formatOf } from '../../src/intake/file-type.js'
import { FileReader } from '../../src/intake/reader/file-reader.js'
import { claimFor } from '../../src/intake/recognition/claim.js'
import { loggable } from '../../src/service/telemetry/log.js'
import {
  asCsv,
  asLockedPdf,
  asPdf,
  asPng,
  asScannedPdf,
  asXlsx,
  p60,
  tenancyLedger,
} from '../kit/documents/index.js'
import { policy, read } from '../kit/reading.js'

const [PDF, PNG] = [await asPdf(p60({ layout: 'two pages' })), await asPng(p60())]
const [CSV, XLSX] = [asCsv(tenancyLedger()), asXlsx({ Rent: tenancyLedger() })]
const latin1 = (text: string) => Buffer.from(text, 'latin1')

describe('a format', () => {
  it.each([
    ['pdf', PDF],
    ['pdf', Buffer.concat([latin1('\r\n'), PDF])],
    ['png', PNG],
    ['jpeg', latin1('\xff\xd8\xff\xe0')],
    ['xlsx', XLSX],
    ['csv', CSV],
    ['csv', Buffer.from('\ufeffa,b', 'utf16le')],
    ['csv', latin1('a;\xa35')],
    ['csv', latin1('Date, Amount\n6/4/2024, 5.00\n')],
    ['txt', latin1('Dear Sam,\nYour pay was 1,000.00, as agreed.\nThank you\n')],
    ['txt', latin1('From: 06/04/2024 to 05/04/2025\n\t\t\nDate: 15/03/2025\nAmount: 5.00\t\n')],
    ['heic', latin1('\0\0\0\x18ftypheic')],
    ['ofx', latin1('OFXHEADER:100\n\n<OFX>')],
    ['qif', latin1('!Type:Bank\nD1/2/2024')],
    ['eml', latin1('From: Sam <sam@example.com>\r\nSubject: Papers\r\n\r\n%PDF-1.7')],
  ])('is told as %s by its content (%#)', (format, bytes) => {
    expect(formatOf(bytes)).toBe(format)
  })

  it.each([
    ['\xd0\xcf\x11\xe0\xa1\n', 'an older Office file'],
    ['GIF89a\0\0', 'save it as JPEG'],
    ['PK\x03\x04[Content_Types].xml ppt/presentation.xml', 'another office format'],
    ['<!DOCTYPE html>\n<html>', 'a web page'],
    ['<?xml version="1.0"?>\n<Recipe/>', 'not a UBL or CII invoice'],
    ['\xef\xbb\xbf{"a": 1, "b": 2}', 'not a PDF, CSV'],
    ['MZ\x90\0\x03\0,', 'not a PDF, CSV'],
  ])('that we do not read is refused, with advice where there is any (%#)', (head, message) => {
    expect(() => formatOf(latin1(head))).toThrow(message)
  })
})

describe('a file that cannot be read', () => {
  it.each([
    ['a locked PDF', () => asLockedPdf(p60()), {}, 'locked'],
    ['half a PDF', () => PDF.slice(0, 300), {}, 'damaged'],
    ['half a picture', () => PNG.slice(0, 300), {}, 'damaged'],
    ['half a workbook', () => XLSX.slice(0, -30), {}, 'damaged'],
    ['too many pages', () => PDF, { pages: 1 }, 'over_limit'],
    ['too many scanned pages', () => asScannedPdf(p60()), { scannedPages: 0 }, 'over_limit'],
    ['too many pixels', () => PNG, { pixels: 1000 }, 'over_limit'],
    ['too many rows', () => CSV, { rows: 5 }, 'over_limit'],
    ['too much in a workbook', () => XLSX, { unzippedBytes: 1000 }, 'over_limit'],
  ])('gives a doubt and no error: %s', async (_, file, limits, doubt) => {
    expect(await read('P60', file(), limits)).toEqual({
      kind: 'P60',
      fields: {},
      doubts: [doubt],
      pageTexts: [],
    })
  })
})

describe('the reading process', () => {
  it.each([
    ['time', { seconds: 0.01 }],
    ['memory', { memoryMib: 4 }],
  ])('is ended when it runs out of %s', async (_, limits) => {
    const { papers } = await new FileReader(limits).readDocument(
      { bytes: PDF, format: 'pdf' },
      claimFor(policy),
    )
    expect(papers).toEqual([[{ kind: 'Unsorted', fields: {}, doubts: ['over_limit'] }]])
  })

  it('tells the log where it crashed', async () => {
    const error = await new FileReader().readSheets(undefined, 'csv').catch((thrown) => thrown)
    expect(loggable(error)).toMatchObject({
      cause: 'TypeError',
      stack: expect.arrayContaining([expect.stringContaining('csv')]),
    })
  })

  it('is refused to a crowd, and ended for all when the reader closes', async () => {
    const reader = new FileReader()
    const crowd = Array.from({ length: 40 }, () =>
      reader.readSheets(CSV, 'csv').catch(({ message }) => message),
    )
    reader.close()
    expect(new Set(await Promise.all(crowd))).toEqual(
      new Set([
        'The file reader is not running.',
        'Too many files are waiting to be read. Try again shortly.',
      ]),
    )
  })
})
