-- What the old tables have in columns. V5_2, a Java class, unpacks their JSON documents.

INSERT INTO alert (id)
SELECT named.id
FROM (SELECT id FROM alerts
      UNION SELECT alert_id FROM estimates
      UNION SELECT alert_id FROM holds
      UNION SELECT alert_id FROM orders
      UNION SELECT alert_id FROM triggers) named
WHERE named.id IS NOT NULL AND NOT EXISTS (SELECT 1 FROM alert done WHERE done.id = named.id);

INSERT INTO alert_estimate (id, revision, alert_id, estimated, origin, latitude, longitude, depth_km,
                            magnitude, uncertainty_km, magnitude_uncertainty, stations)
SELECT id, revision, alert_id, estimated, origin, latitude, longitude, depth_km,
       magnitude, uncertainty_km, magnitude_uncertainty, stations
FROM estimates
WHERE NOT EXISTS (SELECT 1 FROM alert_estimate done WHERE done.id = estimates.id);

INSERT INTO segment_order (id, revision, sequence_number, kind, segment_id, reason, alert_id,
                           issued, status, sent, acknowledged)
SELECT id, revision, sequence_number, kind, segment_id, reason, alert_id,
       issued, status, sent, acknowledged
FROM orders
WHERE NOT EXISTS (SELECT 1 FROM segment_order done WHERE done.id = orders.id);
