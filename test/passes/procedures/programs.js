// Programs that lean on procedures, places and storage, each with what it must print.

export const programs = {
  'a procedure parameter keeps its own activation': {
    prints: '1 0 -2 0 1 0 1 -1 -10',
    source: `BEGIN INTEGER n;
      INTEGER PROCEDURE plus; ANSWER 1;
      INTEGER PROCEDURE minus; ANSWER -1;
      INTEGER PROCEDURE nought; ANSWER 0;
      INTEGER RECURSIVE a(VALUE INTEGER k; INTEGER PROCEDURE p, q, r, s, t);
      BEGIN
        INTEGER RECURSIVE b; BEGIN k := k - 1; ANSWER a(k, b, p, q, r, s) END;
        ANSWER IF k > 0 THEN b ELSE s + t
      END;
      FOR n := 0 STEP 1 UNTIL 8 DO put(a(n, plus, minus, minus, plus, nought))
    END`,
  },
  'every kind of parameter can be used from two levels in': {
    prints: '21 7 5 33 9 12 -1',
    source: `BEGIN INTEGER ARRAY m[1:2, -1:0] := 11, 12, 21, 22; INTEGER n := 7;
      TABLE t [1, 2] [e INTEGER 0] := 4, 5;
      SWITCH s := wrong, right;
      PROCEDURE show(INTEGER ARRAY b); put(b[1, 0]);
      PROCEDURE outer(INTEGER ARRAY a; LOCATION INTEGER l; TABLE u [1, 2] [f INTEGER 0];
        VALUE x:y; VALUE LONG INTEGER v; PROCEDURE p(INTEGER ARRAY); SWITCH w);
      BEGIN
        PROCEDURE middle;
        BEGIN
          PROCEDURE inner;
          BEGIN put(a[2, -1]); put(l); put(f[1]); put(x); put(v); p(a); GOTO w[2] END;
          inner
        END;
        middle
      END;
      outer(m, n, t, 33, 9, show, s);
    wrong: put(0);
    right: put(-1)
    END`,
  },
  'a jump lands in the activation that passed the label': {
    prints: '2 3 103',
    source: `BEGIN
      INTEGER RECURSIVE dive(VALUE INTEGER n; LABEL out);
      BEGIN
        IF n = 0 THEN GOTO out;
        ANSWER 1 + (IF n = 2 THEN dive(n - 1, here) ELSE dive(n - 1, out));
      here: put(n); ANSWER 100 + n
      END;
      INTEGER r;
      r := dive(3, last); put(3); put(r);
    last:
    END`,
  },
  'a jump abandons the assignment and the actuals that it was part of': {
    prints: '1 5',
    source: `BEGIN INTEGER i := 5;
      INTEGER PROCEDURE say(VALUE INTEGER n); BEGIN put(n); ANSWER n END;
      LONG INTEGER PROCEDURE leave; BEGIN GOTO out; ANSWER 0 END;
      INTEGER PROCEDURE third(VALUE INTEGER a, b, c); ANSWER c;
      i := third(say(1), leave, say(2));
    out: put(i)
    END`,
  },
  'labels, switches and procedures lead from segment to segment': {
    prints: '1 20 2 30 3 40',
    source: `COMMON (INTEGER n; LABEL back; SWITCH jobs; PROCEDURE quit);
      first BEGIN back: n := n + 1; put(n); IF n < 3 THEN GOTO jobs[n]; quit; put(0) END;
      second BEGIN SWITCH jobs := one, two; PROCEDURE quit; GOTO stop;
        one: put(20); GOTO back;
        two: put(30); GOTO back;
        stop: put(40)
      END`,
  },
  'pairs hold their values until the call, and spare the neighbours of a BYTE': {
    prints: '-8 1 -128 3 8',
    source: `BEGIN BYTE a, b, c := 1, 127, 3; INTEGER i := 7;
      INTEGER PROCEDURE less(VALUE u:v, x:y); ANSWER u - x;
      PROCEDURE bump(LOCATION u:v); BEGIN v := 0; u := u + 1 END;
      put(less(less(1, 2), less(10, 3))); bump(b); bump(i); put(a); put(b); put(c); put(i)
    END`,
  },
  'neighbours can be reached through LOCATION, overlays and long subscripts': {
    prints: '6 4 9 2',
    source: `BEGIN
      PROCEDURE next(LOCATION INTEGER n); [LOCATION(n) + 1] := 6;
      PROCEDURE p;
      BEGIN INTEGER i, j; INTEGER x, y; INTEGER ARRAY a[1:1];
        PROCEDURE q; BEGIN OVERLAY x WITH INTEGER ARRAY both[0:1]; both[1] := 4 END;
        OVERLAY a WITH INTEGER before, at;
        next(i); q; before := 2; a[1] := 9; put(j); put(y); put(at); put(before)
      END;
      p
    END`,
  },
  'a BYTE wraps wherever it is held': {
    prints: '-128 44 -56',
    source: `BEGIN
      BYTE PROCEDURE twice(VALUE BYTE n); BEGIN put(n); ANSWER n + 156 END;
      PROCEDURE p(VALUE INTEGER i); BEGIN BYTE b; b := i; put(b); put(twice(i + 172)) END;
      p(128)
    END`,
  },
  'ABSOLUTE data is memory': {
    prints: '5 6',
    source: `ABSOLUTE (INTEGER ARRAY port/5242880 [1:2]; INTEGER second/5242884);
      BEGIN PROCEDURE fill(INTEGER ARRAY a); BEGIN a[1] := 5; a[2] := 6 END;
        fill(port); put(port[1]); put(second)
      END`,
  },
  'a bad index of a switch parameter names the line of its GOTO': {
    prints: '1 switch index out of range at line 3',
    source: `BEGIN SWITCH s := l;
      PROCEDURE p(SWITCH w; VALUE INTEGER i);
        GOTO w[i];
      p(s, 1); l: put(1); p(s, 0)
    END`,
  },
  'an array parameter is checked against the bounds of its actual': {
    options: { checks: true },
    prints: '0 subscript out of range at line 2',
    source: `BEGIN INTEGER ARRAY m[1:2, 5:6];
      PROCEDURE p(INTEGER ARRAY a; VALUE INTEGER j); put(a[2, j]);
      p(m, 5); p(m, 4)
    END`,
  },
};
