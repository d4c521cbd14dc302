-- One page of a table, as a list of its columns. The plugin puts quoted names in the placeholders.
SELECT json_build_array(
    json_agg(fid), json_agg(encode(ST_AsBinary(shape, 'NDR'), 'hex')) $aggregates)::text
FROM (
    SELECT t.$key AS fid, t.$shape AS shape $columns FROM $table t
    WHERE t.$key > $after ORDER BY t.$key LIMIT $limit
) page
