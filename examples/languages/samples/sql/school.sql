SELECT first_name, last_name, year
FROM pupils
WHERE year >= 7 AND house = 'North'
ORDER BY last_name, first_name;

SELECT c.title, COUNT(*) AS seats, AVG(m.mark) AS mean
FROM courses AS c
JOIN marks AS m ON m.course_id = c.id
GROUP BY c.title
HAVING COUNT(*) > 5
ORDER BY mean DESC
LIMIT 10;

SELECT name FROM teachers WHERE id IN (SELECT teacher_id FROM courses WHERE room LIKE 'B%');
SELECT * FROM rooms WHERE floor = 2 OR seats > 30;
SELECT MAX(mark), MIN(mark) FROM marks WHERE term = '2024-09-02';
INSERT INTO rooms (code, floor, seats) VALUES ('B12', 1, 28), ('B14', 1, 30);
UPDATE pupils SET year = year + 1, house = 'South' WHERE id = 41;
DELETE FROM marks WHERE mark IS NULL;
