import { type ChaseSettings, WEEKDAYS } from '../../../store/mail/practices.js'
import { addDays, type Day } from '../../../values/day.js'

let clock: Intl.DateTimeFormat | undefined

/** Gives the day and the hour that a clock in the UK shows. */
export function ukTime(moment: Date | string): { day: Day; hour: number } {
  clock ??= new Intl.DateTimeFormat('en-GB', {
    timeZone: 'Europe/London',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    hour: '2-digit',
    hourCycle: 'h23',
  })
  const parts = Object.fromEntries(
    clock.formatToParts(new Date(moment)).map(({ type, value }) => [type, value]),
  )
  return { day: `${parts.year}-${parts.month}-${parts.day}`, hour: Number(parts.hour) }
}

function isWorkingDay({ weekdays, closedDays }: ChaseSettings, day: Day): boolean {
  return weekdays.some((each) => each === WEEKDAYS[new Date(day).getUTCDay()]) && !closedDays.includes(day)
}

export function isWorkingTime(settings: ChaseSettings, now: Date): boolean {
  const { day, hour } = ukTime(now)
  return isWorkingDay(settings, day) && hour >= settings.startHour && hour < settings.endHour
}

/** Gives the first day, from `earliest` on, that still has working hours to come. */
export function nextWorkingDay(settings: ChaseSettings, now: Date, earliest: Day): Day {
  const { day: today, hour } = ukTime(now)
  const firstLeft = hour < settings.endHour ? today : addDays(today, 1)
  let day = earliest > firstLeft ? earliest : firstLeft
  while (!isWorkingDay(settings, day)) day = addDays(day, 1)
  return day
}
