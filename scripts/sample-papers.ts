// Writes the invented papers in samples/papers, which are for the sample taxpayer T-001.
import { mkdir, writeFile } from 'node:fs/promises'
import { asPdf, typeset } from '../test/kit/documents/index.js'

const FOLDER = 'samples/papers'
const NOTICE = 'Every name and figure on this sample is invented.'

const p60 = (person: string, ends: number, pay: string, tax: string) => `
P60 End of Year Certificate                      Tax year to 5 April ${ends}

Employee: ${person}
Employer: Acme Ltd                               PAYE reference 123/AB456

                                       Pay          Tax deducted
In this employment               ${pay}              ${tax}
Total for year                   ${pay}              ${tax}

${NOTICE}
`

const agentStatement = (period: string) => `
Sample Lettings Ltd                              Landlord statement

Landlord: Sample Taxpayer
Property: 12 Mill Lane
Statement period: ${period}

Rent received                    £6,000.00
Management fees                    £720.00
Paid to landlord                 £5,280.00

${NOTICE}
`

const PAPERS = {
  'p60.pdf': p60('Sample Taxpayer', 2025, '42,000.00', '5,886.00'),
  'p60-last-year.pdf': p60('Sample Taxpayer', 2024, '40,000.00', '5,486.00'),
  'p60-someone-else.pdf': p60('Example Spouse', 2025, '18,250.00', '1,136.00'),
  'two-agent-statements.pdf': ['6 April 2024 to 5 October 2024', '6 October 2024 to 5 April 2025']
    .map(agentStatement)
    .join('---\n'),
  'interest-certificate.pdf': `
Sample Building Society                          Certificate of interest

Account holder: Sample Taxpayer                  Account number 00000001
Tax year 6 April 2024 to 5 April 2025

Gross interest                     £612.40
Tax deducted                         £0.00

${NOTICE}
`,
  'roofing-quote.pdf': `
Sample Roofing Ltd                               Quotation

To: Sample Taxpayer                              Date: 4 November 2024

Replace slipped tiles at 12 Mill Lane            £730.00
VAT 20%                                          £146.00
Total                                            £876.00

This price is valid for 30 days.
${NOTICE}
`,
}

await mkdir(FOLDER, { recursive: true })
for (const [name, sketch] of Object.entries(PAPERS))
  await writeFile(`${FOLDER}/${name}`, await asPdf(typeset(sketch)))
