import { render } from 'preact'
import { restoreView } from './api/sign-in.js'
import { App } from './shell/app.js'

restoreView()
render(<App />, document.body)

// A file that misses its target would otherwise open in place of the console.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault())
