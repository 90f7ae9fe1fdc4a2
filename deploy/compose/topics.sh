#!/bin/sh
# Makes the topics that are missing. Each is written as NAME:PARTITIONS.
set -eu
for topic in \
  activity-service-inbox:1 activity-service-transfers:1 activity-service-log:1 \
  factor-service-inbox:1 factor-service-transfers:1 factor-service-log:1 \
  soil-carbon-service-inbox:8 soil-carbon-service-transfers:1 soil-carbon-service-analyses:8 \
  biomass-fire-service-inbox:8 biomass-fire-service-transfers:1 biomass-fire-service-analyses:8 \
  reporting-service-inbox:1 reporting-service-transfers:1 reporting-service-analyses:1; do
  /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:9092 --create --if-not-exists \
    --topic "landledger.${topic%:*}" --partitions "${topic#*:}"
done
