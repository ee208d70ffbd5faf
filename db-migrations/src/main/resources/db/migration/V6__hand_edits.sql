-- What lets an import keep the corrections and withdrawals that were made by hand. imported is the
-- item as its file last gave it, so whatever differs from that is a correction. shelved is the item
-- as it last stood, while it is not in its own table. Both are JSON.
CREATE TABLE IF NOT EXISTS hand_edit (
  id        VARCHAR PRIMARY KEY,
  kind      VARCHAR(16) NOT NULL,
  item      VARCHAR NOT NULL,
  imported  VARCHAR NOT NULL,
  shelved   VARCHAR,
  withdrawn BOOLEAN NOT NULL
);

-- The audit log says which items were edited before this table was made, but not what their files
-- gave, so all their values count as corrections.
DELETE FROM hand_edit;

INSERT INTO hand_edit (id, kind, item, imported, withdrawn)
SELECT 'Segment:' || s.id, 'Segment', s.id, '{"id":"","name":"","line":"","path":[],"wayside":[]}', FALSE
FROM segment s
WHERE EXISTS (SELECT 1 FROM audit_entry e
              WHERE e.action IN ('segment.add', 'segment.correct') AND e.subject = s.id);

INSERT INTO hand_edit (id, kind, item, imported, withdrawn)
SELECT 'Station:' || s.id, 'Station', s.id,
       '{"id":"","name":"","position":{"latitude":0,"longitude":0},"role":"home","channels":[]}', FALSE
FROM station s
WHERE EXISTS (SELECT 1 FROM audit_entry e WHERE e.action = 'station.correct' AND e.subject = s.id);

INSERT INTO hand_edit (id, kind, item, imported, withdrawn)
SELECT DISTINCT 'Station:' || e.subject, 'Station', e.subject,
       '{"id":"","name":"","position":{"latitude":0,"longitude":0},"role":"home","channels":[]}', TRUE
FROM audit_entry e
WHERE e.action = 'station.withdraw' AND e.subject NOT IN (SELECT id FROM station);

-- After a later import, a segment may be missing because that removed it, and not by hand.
INSERT INTO hand_edit (id, kind, item, imported, withdrawn)
SELECT DISTINCT 'Segment:' || e.subject, 'Segment', e.subject, '{"id":"","name":"","line":"","path":[],"wayside":[]}', TRUE
FROM audit_entry e
WHERE e.action = 'segment.withdraw' AND e.subject NOT IN (SELECT id FROM segment)
  AND NOT EXISTS (SELECT 1 FROM audit_entry later
                  WHERE later.done_at > e.done_at
                    AND later.action IN ('import.segments', 'import.timetable', 'timetable.go_back'));
