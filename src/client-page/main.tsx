import { render } from 'preact'
import { App } from './shell/app.js'

// A second link that is opened in this tab differs only in its fragment, which loads nothing by itself.
addEventListener('hashchange', () => location.reload())

render(<App />, document.body)
