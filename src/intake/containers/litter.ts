const SYSTEM_FILES = /(^|\/)(__MACOSX\/|\.[^./][^/]*$|~\$[^/]*$|(Thumbs\.db|desktop\.ini)$)/i
const MAIL_EXTRAS = /\.(p7s|asc|sig|vcf|ics)$/i

/** Whether a path is of something that a computer or a mail program added, and that nobody meant to send. */
export function isLitter(path: string): boolean {
  return SYSTEM_FILES.test(path) || MAIL_EXTRAS.test(path)
}
