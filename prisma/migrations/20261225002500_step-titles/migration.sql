-- A step now names its own sites. Marking its request as stale has it made anew before any list shows it.
UPDATE "Request" SET "staleAt" = '1970-01-01' WHERE id IN (SELECT "requestId" FROM "Step");
