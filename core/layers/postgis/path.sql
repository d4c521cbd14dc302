-- Here and in the files that follow it, scripts.py puts a value in place of each name after a colon.
SELECT set_config('search_path', format('%I, %s, pg_temp', :schema, extnamespace::regnamespace), true)
FROM pg_extension WHERE extname = 'postgis';
