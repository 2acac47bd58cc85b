import { ExcuseScreen } from '../papers/excuse.js'
import { AddSourceScreen } from '../questions/add-source.js'
import { CheckAnswersScreen } from '../questions/check-answers.js'
import { QueryScreen } from '../questions/query.js'
import { QuestionScreen } from '../questions/question.js'
import { useDroppedFiles } from '../uploads/file-buttons.js'
import { Expired, Failed, Refused } from './closed.js'
import { ListScreen } from './list.js'
import { go, useRoute } from './route.js'
import { type Session, useLink } from './session.js'

export function App() {
  const { practiceName, access, open, change, uploads } = useLink()
  return (
    <>
      <header>{practiceName ?? 'Your accountant'}</header>
      <main>
        {access.state === 'loading' && <p role="status">Loading your list…</p>}
        {access.state === 'expired' && <Expired />}
        {access.state === 'refused' && <Refused />}
        {access.state === 'failed' && <Failed message={access.message} retry={open} />}
        {access.state === 'open' && <Screens session={{ checklist: access.checklist, change, uploads }} />}
      </main>
    </>
  )
}

/** Shows the route's screen, or the list if what the route names is gone, as it is after an excuse. */
function Screens({ session }: { session: Session }) {
  const route = useRoute()
  const { questionnaire, wanted, queries, largestFileBytes } = session.checklist
  useDroppedFiles((files) => {
    if (route.screen !== 'list') go({ screen: 'list' })
    session.uploads.add(files, largestFileBytes)
  })

  if (route.screen === 'answers') return <CheckAnswersScreen session={session} />
  if (route.screen === 'excuse') {
    const paper = wanted.find(({ id }) => id === route.id)
    if (paper) return <ExcuseScreen paper={paper} ground={route.ground} session={session} />
  }
  if (route.screen === 'query') {
    const query = queries.find(({ id }) => id === route.id)
    if (query) return <QueryScreen query={query} session={session} />
  }
  if (route.screen === 'question' || route.screen === 'add-source') {
    const Asking = route.screen === 'question' ? QuestionScreen : AddSourceScreen
    for (const { title, questions } of questionnaire.sections) {
      const question = questions.find(({ id }) => id === route.id)
      if (question) return <Asking key={question.id} question={question} section={title} session={session} />
    }
  }
  return <ListScreen session={session} />
}
