-- Every kind of case moves into one list of acts. The acts of requests keep their rows and their hashes.
CREATE TYPE "CaseKind" AS ENUM ('request', 'preliminary', 'interference', 'application');
CREATE TABLE "Case" (
    "id" TEXT NOT NULL,
    "kind" "CaseKind" NOT NULL,
    "reference" TEXT NOT NULL,

    CONSTRAINT "Case_pkey" PRIMARY KEY ("id")
);
CREATE UNIQUE INDEX "Case_reference_key" ON "Case"("reference");
INSERT INTO "Case"
SELECT id, 'request'::"CaseKind", reference FROM "Request"
UNION ALL SELECT id, 'preliminary', reference FROM "PreliminaryCase"
UNION ALL SELECT id, 'interference', reference FROM "InterferenceReport"
UNION ALL SELECT id, 'application', reference FROM "Application";

ALTER TABLE "Act" DROP CONSTRAINT "Act_requestId_fkey", ADD COLUMN "staffOnly" JSONB, ALTER COLUMN "hash" DROP NOT NULL;
ALTER TABLE "Mail" DROP CONSTRAINT "Mail_requestId_fkey";
ALTER TABLE "Note" DROP CONSTRAINT "Note_requestId_fkey", ADD COLUMN "attachments" JSONB NOT NULL DEFAULT '[]';
ALTER TABLE "Responsibility" DROP CONSTRAINT "Responsibility_requestId_fkey";
ALTER TABLE "Act" RENAME COLUMN "requestId" TO "caseId";
ALTER TABLE "Mail" RENAME COLUMN "requestId" TO "caseId";
ALTER TABLE "Note" RENAME COLUMN "requestId" TO "caseId";
ALTER TABLE "Responsibility" RENAME COLUMN "requestId" TO "caseId";
ALTER INDEX "Act_requestId_number_key" RENAME TO "Act_caseId_number_key";
ALTER INDEX "Mail_requestId_idx" RENAME TO "Mail_caseId_idx";
ALTER INDEX "Note_requestId_idx" RENAME TO "Note_caseId_idx";

CREATE FUNCTION day_in(party TEXT, instant TIMESTAMPTZ) RETURNS TEXT LANGUAGE sql AS $$
    SELECT to_char(instant AT TIME ZONE CASE party WHEN 'LVA' THEN 'Europe/Riga' ELSE 'Europe/Moscow' END, 'YYYY-MM-DD')
$$;
CREATE FUNCTION entered(party TEXT, from_letter BOOLEAN, instant TIMESTAMPTZ) RETURNS JSONB LANGUAGE sql AS $$
    SELECT jsonb_build_object(
        'enteredOn', day_in(party, instant),
        'enteredBy', CASE WHEN NOT from_letter THEN party WHEN party = 'LVA' THEN 'RUS' ELSE 'LVA' END)
$$;
CREATE FUNCTION kept_letter(kind TEXT, pdf JSONB, mail "Mail") RETURNS JSONB LANGUAGE sql AS $$
    SELECT CASE WHEN pdf IS NULL THEN '[]'::jsonb ELSE jsonb_build_array(jsonb_build_object(
        'kind', kind, 'subject', coalesce(mail.subject, pdf->>'name'), 'text', coalesce(mail.text, ''),
        'html', coalesce(mail.html, ''), 'files', jsonb_build_array(pdf))) END
$$;

-- Preliminary coordination. A letter's mail is known by its first enclosure. Scans between the Parties are for staff.
UPDATE "Mail" mail SET "caseId" = act."caseId", "actNumber" = act.number
FROM "PreliminaryAct" act
WHERE mail.kind = 'letter' AND mail."caseId" IS NULL AND mail.enclosures->0->>'sha256' = act.body->'letterFile'->>'sha256';
INSERT INTO "Act" (id, "caseId", number, body, "authorName", "recordedAt", letters, attachments, "staffOnly")
SELECT act.id, act."caseId", act.number,
    (body - 'authorName' - 'attachments' - 'letterFile') || entered(body->>'party', from_letter, "recordedAt"),
    body->>'authorName', "recordedAt",
    kept_letter(body->>'type', body->'letterFile',
        (SELECT mail FROM "Mail" mail WHERE mail."caseId" = act."caseId" AND mail."actNumber" = act.number LIMIT 1)),
    CASE WHEN for_staff THEN '[]' ELSE body->'attachments' END,
    CASE WHEN for_staff THEN jsonb_build_object('salt', gen_random_uuid(), 'attachments', body->'attachments') END
FROM "PreliminaryAct" act,
    LATERAL (SELECT (body->>'fromLetter')::boolean AS from_letter) one,
    LATERAL (SELECT from_letter OR body->>'type' IN ('approve', 'reject') AS for_staff) two;
ALTER TABLE "PreliminaryCase" ADD COLUMN "offeredIn" INTEGER NOT NULL DEFAULT 1;
UPDATE "PreliminaryCase" c SET "offeredIn" = (
    SELECT coalesce(max(number), 1) FROM "PreliminaryAct" WHERE "caseId" = c.id AND body->'offer' IS NOT NULL);
DROP TABLE "PreliminaryAct";

-- Interference. An event's first file is its letter.
UPDATE "Mail" mail SET "caseId" = event."reportId", "actNumber" = event.number
FROM "InterferenceEvent" event WHERE mail.id = event."mailId";
INSERT INTO "Act" (id, "caseId", number, body, "authorName", "recordedAt", letters, attachments)
SELECT event.id, "reportId", number,
    (body - 'authorName' - 'files') || jsonb_build_object('number', number)
        || entered(body->>'party', (body->>'recorded')::boolean, "recordedAt"),
    body->>'authorName', "recordedAt",
    kept_letter(body->>'type', body->'files'->0, (SELECT mail FROM "Mail" mail WHERE mail.id = event."mailId")),
    (body->'files') - 0
FROM "InterferenceEvent" event;
DROP TABLE "InterferenceEvent";

-- Applications had no log. Each gets its submission, and an act for what one person settled in one minute.
INSERT INTO "Act" (id, "caseId", number, body, "authorName", "recordedAt", letters, attachments)
SELECT gen_random_uuid(), id, 1,
    jsonb_strip_nulls(jsonb_build_object(
        'number', 1, 'type', 'submit', 'party', party, 'on', day_in(party::text, "createdAt"), 'comment', comment,
        'earlierComments', (
            SELECT jsonb_agg(jsonb_build_object('id', "stationId", 'text', item.comment, 'shared', "commentShared") ORDER BY position)
            FROM "ApplicationItem" item
            WHERE "applicationId" = application.id AND state IN ('submitted', 'withdrawn') AND item.comment IS NOT NULL)))
        || entered(party::text, false, "createdAt")
        || jsonb_build_object('stations', coalesce(
            (SELECT jsonb_agg(station ORDER BY position) FROM "ApplicationItem" WHERE "applicationId" = application.id), '[]')),
    "authorName", "createdAt", '[]', '[]'
FROM "Application" application;
WITH settled AS (
    SELECT application.id, application.party::text AS party, state = 'withdrawn' AS withdrawn, "decidedBy" AS author,
        "requestReference" AS request, min(coalesce("decidedAt", application."createdAt")) AS instant, min(position) AS place,
        jsonb_agg("stationId" ORDER BY position) AS ids,
        coalesce(jsonb_agg(jsonb_build_object(
            'id', "stationId", 'at', to_char("decidedAt" AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
            ORDER BY position) FILTER (WHERE "decidedAt" IS NOT NULL), '[]') AS instants,
        coalesce(jsonb_agg("stationId" ORDER BY position) FILTER (WHERE state = 'cleared'), '[]') AS cleared,
        coalesce(jsonb_agg("stationId" ORDER BY position) FILTER (WHERE state = 'returned'), '[]') AS returned,
        coalesce(jsonb_agg("stationId" ORDER BY position) FILTER (WHERE state = 'requested'), '[]') AS requested,
        coalesce(jsonb_agg(jsonb_build_object('id', "stationId", 'text', item.comment, 'shared', "commentShared")
            ORDER BY position) FILTER (WHERE item.comment IS NOT NULL), '[]') AS comments,
        coalesce(jsonb_agg(result ORDER BY position) FILTER (WHERE jsonb_typeof(result) = 'object'), '[]') AS results
    FROM "ApplicationItem" item JOIN "Application" application ON application.id = item."applicationId"
    WHERE state <> 'submitted'
    GROUP BY application.id, state = 'withdrawn', "decidedBy", "requestReference", date_trunc('minute', "decidedAt")
), numbered AS (
    SELECT *, 1 + row_number() OVER (PARTITION BY id ORDER BY instant, place) AS number FROM settled
)
INSERT INTO "Act" (id, "caseId", number, body, "authorName", "recordedAt", letters, attachments, "staffOnly")
SELECT gen_random_uuid(), id, number,
    jsonb_build_object('number', number, 'party', party, 'on', day_in(party, instant), 'instants', instants)
        || entered(party, false, instant)
        || CASE WHEN withdrawn THEN jsonb_build_object('type', 'withdraw', 'assignments', ids)
            ELSE jsonb_build_object(
                'type', 'decide', 'clear', cleared, 'return', returned, 'request', requested, 'comments', comments) END,
    CASE WHEN withdrawn THEN author END, instant, '[]', '[]',
    CASE WHEN NOT withdrawn THEN
        jsonb_strip_nulls(jsonb_build_object('salt', gen_random_uuid(), 'authorName', author, 'request', request))
            || jsonb_build_object('results', results) END
FROM numbered;
ALTER TABLE "Application" DROP COLUMN "authorName", DROP COLUMN "comment";
ALTER TABLE "ApplicationItem" DROP COLUMN "comment", DROP COLUMN "commentShared", DROP COLUMN "decidedAt",
    DROP COLUMN "decidedBy", DROP COLUMN "result", DROP COLUMN "undone";

DROP FUNCTION kept_letter, entered, day_in;

ALTER TABLE "Application" ADD CONSTRAINT "Application_id_fkey" FOREIGN KEY ("id") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Act" ADD CONSTRAINT "Act_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
ALTER TABLE "Responsibility" ADD CONSTRAINT "Responsibility_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Note" ADD CONSTRAINT "Note_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "InterferenceReport" ADD CONSTRAINT "InterferenceReport_id_fkey" FOREIGN KEY ("id") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Mail" ADD CONSTRAINT "Mail_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "Case"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "PreliminaryCase" ADD CONSTRAINT "PreliminaryCase_id_fkey" FOREIGN KEY ("id") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Request" ADD CONSTRAINT "Request_id_fkey" FOREIGN KEY ("id") REFERENCES "Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A request's row holds the assignments that its acts name, so only a draft can go.
CREATE FUNCTION keep_request() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF EXISTS (SELECT 1 FROM "Act" WHERE "caseId" = OLD.id) THEN
        RAISE foreign_key_violation USING MESSAGE = 'The request has acts, which need it as a foreign key would';
    END IF;
    RETURN OLD;
END;
$$;
CREATE TRIGGER "Request_has_acts" BEFORE DELETE ON "Request" FOR EACH ROW EXECUTE FUNCTION keep_request();
CREATE TRIGGER "Request_append_only" BEFORE TRUNCATE ON "Request" FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
