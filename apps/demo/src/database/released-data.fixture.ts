/**
 * Rows as the first release stored them, at migration 2. People have data like this, so never change it to suit new
 * code. Only the times that must lie ahead have been moved. Booking 2 was cancelled.
 */
export const RELEASED_DATA = `
  insert into users (username, username_key, name, password_hash) values
    ('Zoë', 'zoë', 'Zoë O’Neil', 'scrypt:16384:8:5:19kVqR79_v5Mnnti3Pec4w:S8sMrvJKQwAumknHD26BnNhHAiSXoMZ4ygmo9caOhbY'),
    ('太郎', '太郎', 'New User', 'scrypt:16384:8:5:SKqrwKI0tc0dPsjH-rLUsg:saq5A7at2140mplkIUTUXXRXZ7lExWFZihB_LozaySc');
  insert into sessions values
    ('eecm6fruikAyoAawaZmwy2QC-0DEEqhPKTXB5i9eDrA', 1, '2999-01-20 09:22:24.348+00'),
    ('kgIAN326uwQewTB3FA2mAgcZkVuEt-q96_nqfqQdos8', 2, '2999-01-20 09:22:25.245+00');
  insert into flights (number, from_code, to_code, departs_at, seats_left) values
    ('MB1', 'JFK', 'LAX', '2998-12-22 13:00:00+00', 180),
    ('MB5', 'LHR', 'JFK', '2998-12-22 13:45:00+00', 300),
    ('MB3', 'LAX', 'JFK', '2998-12-22 16:15:00+00', 180),
    ('MB6', 'SFO', 'NRT', '2998-12-22 19:20:00+00', 240),
    ('MB2', 'JFK', 'LAX', '2998-12-22 22:30:00+00', 0);
  insert into bookings (user_id, flight_id, created_at) values
    (1, 5, '2026-12-21 09:22:25.377+00'),
    (1, 1, '2026-12-21 09:22:25.500+00'),
    (1, 5, '2026-12-21 09:22:25.705+00'),
    (2, 5, '2026-12-21 09:22:25.776+00');
  delete from bookings where id = 2`

const bearer = (token: string) => ({ headers: { authorization: `Bearer ${token}` } })

/** The two users, with the tokens that they were given. Zoë's password is "café au lait". */
export const zoe = bearer('6fed70d733d11ebab3917a3bdbb719e2c27c42cdb4f1bfd7b6d861bae25f9a47')
export const taro = bearer('080596784fd710039c50213305cb24b2f7c3aabe29b8576eca31cd51f6791bde')
