import { DAY_MINUTES, MINUTE_MILLISECONDS } from './clock';

/** One zone for each rule by which clocks change. */
const ZONES = [
  'Europe/Berlin',
  'Europe/London',
  'Europe/Athens',
  'Europe/Chisinau',
  'Europe/Moscow',
  'Atlantic/Azores',
  'America/New_York',
  'America/Havana',
  'America/Mexico_City',
  'America/Santiago',
  'America/Asuncion',
  'America/Sao_Paulo',
  'Australia/Sydney',
  'Pacific/Auckland',
  'Asia/Jerusalem',
  'Asia/Beirut',
  'Asia/Tehran',
  'Africa/Cairo',
  'Africa/Casablanca',
];

/**
 * Whether clocks somewhere moved by `jump` minutes within `margin` of showing `minutes`. That
 * tells a 23- or 25-hour day from a row that is missing or repeated.
 */
export function clocksChange(minutes: number, jump: number, margin: number): boolean {
  return ZONES.some((timeZone) => {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    const offsetAt = (instant: number): number => {
      const [, sign, hours = 0, rest = 0] =
        /GMT([+-])(\d+):(\d+)/.exec(format.format(instant * MINUTE_MILLISECONDS)) ?? [];
      return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(rest));
    };
    const instant = minutes - offsetAt(minutes - 2 * DAY_MINUTES);
    return offsetAt(instant + margin) - offsetAt(instant - margin) === jump;
  });
}
