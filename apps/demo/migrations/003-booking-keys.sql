-- Apart from the bookings, so that a key outlives a cancellation and a late retry cannot book the seat again.
create table booking_keys (
  user_id integer not null references users,
  key text not null,
  booking_id integer unique references bookings on delete set null,
  primary key (user_id, key)
);
