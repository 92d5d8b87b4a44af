-- Loans that are overdue, the oldest first.
SELECT m.name, b.title, l.due
FROM loans AS l
JOIN members AS m ON m.id = l.member
JOIN books AS b ON b.id = l.book
WHERE l.returned IS NULL AND l.due < today()
ORDER BY l.due ASC, m.name
LIMIT 20;

SELECT author, count(*) AS titles, max(year) AS latest
FROM books
WHERE shelf IN ('A1', 'A2', 'B7') OR title LIKE '%atlas%'
GROUP BY author
HAVING count(*) > 2;

INSERT INTO members (id, name, joined) VALUES
  (41, 'Reading room', '2024-03-01'),
  (42, 'Children''s corner', '2024-03-09');

UPDATE loans SET due = due + 14, renewals = renewals + 1
WHERE member IN (SELECT id FROM members WHERE joined < '2020-01-01');

DELETE FROM holds WHERE placed < today() - 90;
