import type { Fault } from '../../errors.js'
import type { Assumption, OpenQuestion } from '../report-parts.js'

/** What comes to light while a case file is read against a policy. */
export class Remarks {
  readonly faults: Fault[] = []
  readonly assumptions: Assumption[] = []
  readonly questions: OpenQuestion[] = []

  /** An unknown name is no fault, since another policy may know it. It could hide a need, so it is asked about. */
  unknownName(field: string, name: string, suggestion: string | undefined): void {
    this.questions.push({ id: `name:${field}:${name}`, cause: 'name_unknown', field, name, suggestion })
  }
}
