-- A later entry could change what a consent covered. The lists and the register are derived again from the acts.
UPDATE "Request" SET "staleAt" = "createdAt", "sweepAt" = "createdAt"
WHERE "id" IN (SELECT "requestId" FROM "Act" WHERE "body"->>'type' IN ('propose', 'accept-counter-proposal'));
