-- A trigger, so that watchers hear of every change, whichever instance or administrator makes it.
create function announce_seats() returns trigger language plpgsql as $$
begin
  perform pg_notify('seats', new.id::text);
  return null;
end
$$;

create trigger announce_seats after update of seats_left on flights
for each row execute function announce_seats();
