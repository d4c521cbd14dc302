-- The plugin puts a checked name in place of the placeholder.
SELECT set_config('search_path', format('%I, %s, pg_temp', ':schema', extnamespace::regnamespace), true)
FROM pg_extension WHERE extname = 'postgis';
