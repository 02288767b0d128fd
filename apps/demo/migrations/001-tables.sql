create table users (
  id integer generated always as identity primary key,
  username text not null,
  -- The username in one case and one Unicode form, so that "Ada" and "ada" are the same user.
  username_key text not null unique,
  name text not null,
  password_hash text not null
);

create table sessions (
  token_hash text primary key,
  user_id integer not null references users,
  expires_at timestamptz not null
);

create table flights (
  id integer generated always as identity primary key,
  number text not null,
  from_code text not null,
  to_code text not null,
  departs_at timestamptz not null,
  seats_left integer not null check (seats_left >= 0),
  unique (number, departs_at)
);

create index on flights (from_code, to_code, departs_at);

create table bookings (
  id integer generated always as identity primary key,
  user_id integer not null references users,
  flight_id integer not null references flights,
  created_at timestamptz not null default now()
);

create index on bookings (user_id);
