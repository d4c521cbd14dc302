SELECT pg_has_role(session_user, relowner, 'MEMBER') FROM pg_class
WHERE oid = format('%I.civic_meta', :schema)::regclass
