#include <stdio.h>

struct student {
    char name[32];
    int marks[3];
};

double mean(int marks[], int count) {
    int i, sum = 0;
    for (i = 0; i < count; i++) {
        sum += marks[i];
    }
    return (double) sum / count;
}

char grade(double score) {
    if (score >= 85) {
        return 'A';
    } else if (score >= 60 && score < 85) {
        return 'B';
    }
    return 'C';
}

int main() {
    struct student group[50];
    int count, i, j;
    int tally[3] = {0, 0, 0};
    scanf("%d", &count);
    for (i = 0; i < count; i++) {
        scanf("%s", group[i].name);
        for (j = 0; j < 3; j++) {
            scanf("%d", &group[i].marks[j]);
        }
    }
    /* One line for each student. */
    i = 0;
    while (i < count) {
        char letter = grade(mean(group[i].marks, 3));
        tally[letter - 'A']++;
        printf("%s %c\n", group[i].name, letter);
        i++;
    }
    printf("%d %d %d\n", tally[0], tally[1], tally[2]);
    return 0;
}
