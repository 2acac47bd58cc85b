import { createPublicKey } from 'node:crypto'
import { type BoxValue, boxValues } from '../../coverage/box-values/box-values.js'
import type { CaseFileKey } from '../../store/case-file-store.js'
import { policySnapshot } from '../../store/ledger/snapshots.js'
import { checkCoverage } from '../checks/check-coverage.js'
import type { Context } from '../context.js'
import { citeReport } from '../guidance/cite.js'
import { reportJson } from '../json/report-json.js'
import type { Services } from '../services.js'
import { jsonFile, type PackSubject, signPack } from './archive.js'
import { packDocuments, safeName } from './pack-documents.js'
import { summaryHtml } from './summary.js'

/** Makes one signed ZIP of a fresh check, whatever its status. The check is recorded in the audit. */
export async function exportPack(
  context: Context,
  key: CaseFileKey,
): Promise<{ name: string; bytes: Buffer }> {
  const { services, caller } = context
  const report = await checkCoverage(context, key)
  const { policy, caseFile } = report
  const values = boxValues(report)
  const { documents, files } = await packDocuments(context, report)
  const subject: PackSubject = {
    tenant: caller.tenant,
    taxpayer_id: key.taxpayerId,
    tax_year: key.taxYear,
    overall_status: report.status,
    policy: { version: policy.definition.version, hash: policy.hash },
    created_at: context.now().toISOString(),
    created_by: caller.who,
    trace_id: context.traceId,
    documents,
  }
  const contents = {
    'summary.html': Buffer.from(summaryHtml(report, values, subject)),
    'report.json': jsonFile(
      reportJson(report, { citationsOf: await citeReport(context, report), full: true }),
    ),
    'box-values.json': jsonFile(values.map(boxValueJson)),
    'waivers.json': jsonFile(caseFile.waivers),
    'case-file.json': jsonFile(caseFile),
    'policy.json': Buffer.from(policySnapshot(caller.tenant, policy).json()),
    ...files,
  }
  return {
    name: `evidence-${safeName(key.taxpayerId)}-${key.taxYear}.zip`,
    bytes: signPack(subject, contents, await services.ledger.signingKeys.forPacks()),
  }
}

/** Returns the public key as PEM. The key is no secret, so this takes no caller. */
export async function readPackKey({ ledger }: Services): Promise<string> {
  const publicKey = createPublicKey(await ledger.signingKeys.forPacks())
  return publicKey.export({ type: 'spki', format: 'pem' }).toString()
}

function boxValueJson({ schedule, source, box, status, amount, figures }: BoxValue): object {
  return {
    schedule_id: schedule.id,
    source_id: source?.id ?? null,
    box_id: box.id,
    status,
    amount: amount ?? null,
    figures: figures.map(({ document, amount, page, used }) => ({
      doc_id: document.doc_id,
      amount,
      page: page ?? null,
      used,
    })),
  }
}
