import type { Database } from '../database/database.js'

/** Each flies daily, at a time in UTC. MB2 is small, so that a full flight is easy to try. */
const TIMETABLE = [
  { number: 'MB1', from_code: 'JFK', to_code: 'LAX', time: '13:00', seats: 180 },
  { number: 'MB2', from_code: 'JFK', to_code: 'LAX', time: '22:30', seats: 3 },
  { number: 'MB3', from_code: 'LAX', to_code: 'JFK', time: '16:15', seats: 180 },
  { number: 'MB4', from_code: 'JFK', to_code: 'LHR', time: '23:00', seats: 300 },
  { number: 'MB5', from_code: 'LHR', to_code: 'JFK', time: '13:45', seats: 300 },
  { number: 'MB6', from_code: 'SFO', to_code: 'NRT', time: '19:20', seats: 240 },
]

/** Makes sure that the seven days from tomorrow have their flights. Those already there keep their seats. */
export async function addSampleFlights(db: Database): Promise<void> {
  // `not exists` saves using up ids, and `on conflict` is for another instance doing the same at this moment.
  await db.query(
    `insert into flights (number, from_code, to_code, departs_at, seats_left)
     select number, from_code, to_code, departure, seats
     from json_to_recordset($1::text::json) as daily (number text, from_code text, to_code text, time time, seats int),
       generate_series(1, 7) as days,
       timezone('UTC', timezone('UTC', now())::date + days + daily.time) as departure
     where not exists (select from flights where number = daily.number and departs_at = departure)
     order by departure, number
     on conflict (number, departs_at) do nothing`,
    [JSON.stringify(TIMETABLE)],
  )
}
