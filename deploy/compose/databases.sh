#!/usr/bin/env bash
# Run once, by the PostgreSQL image on an empty volume: a database for each service and for Keycloak, open to its owner alone.
set -e
for name in activity factor soil_carbon biomass_fire reporting keycloak; do
  psql --username postgres --no-psqlrc --set ON_ERROR_STOP=1 --set name="$name" <<SQL
\getenv password DB_${name^^}
CREATE ROLE :"name" LOGIN PASSWORD :'password';
CREATE DATABASE :"name" OWNER :"name" TEMPLATE template0 ENCODING 'UTF8';
REVOKE ALL ON DATABASE :"name" FROM PUBLIC;
SQL
done
