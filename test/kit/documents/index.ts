// Generated documents to upload, such as `await asPng(p60({ yearEnds: 2024 }), { blur: 3 })`.

export * from './forms.js'
export * from './papers.js'
export * from './payroll.js'
export * from './render.js'
export * from './spreadsheets.js'
export * from './typeset.js'
