ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
#ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
#ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
"    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
k ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
"    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
#ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
"    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
f ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
"    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
w ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
k ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
{
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    / ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    / ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    / ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    O ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    b ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    w ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    h ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    b ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    g ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    f ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    .ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table

    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    O ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    B ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    {
        ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

        ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
        p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        b ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
O ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
B ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 &ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
 i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 , ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 B ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 x ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
[ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
        [ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
         n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
B ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
I ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
x ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
{
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    _ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ;
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
}
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
[ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
        [ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
         n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
< ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
L ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
> ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
&ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
{
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    _ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ;
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
}
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
W ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
f ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
, ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
[ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
        [ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
         n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
< ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
U ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
> ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
{
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    _ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ;
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
}
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
W ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
j ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
R ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
[ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
        [ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
         n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
w ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 m ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 T ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 y ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 d ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 x ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 k ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
[ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
        [ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
         n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
k ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 m ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 T ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 y ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 d ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 x ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 k ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
{
    ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    u ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
    f ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    i ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    s ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    I ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    (ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
     m ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     _ ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     i ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     n ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     s ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     t ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     a ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     n ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     c ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     e ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     -ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
     > ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     s ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     i ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     z ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     e ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     (ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
      k ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
      )ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     , ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
     m ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     _ ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     r ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     e ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     s ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     i ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     d ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     u ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     a ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     l ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     ) ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
    &ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
    &ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table
    w ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    l ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    c ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    o ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    m ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    s ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    (ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
     k ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
     ) ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
    ;
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
}
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
A ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
k ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 T ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 x ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 k ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 , ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 C ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
T ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
w ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
f ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
w ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
, ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
w ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 T ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 x ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 k ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 , ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 C ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
[ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
        [ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
         n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
         d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
] ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
B ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
B ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 C ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 o ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 u ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 r ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 a ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 = ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;           ///< in its place, where the instance has no conflict table
 1 ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts;         ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;          ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;            ///< in its place, where the instance has no conflict table
{
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
    {
        ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
        m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        _ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        , ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
        m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        _ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        l ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        , ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
        r ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
        t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    }
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ;
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
}
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
(ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 T ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 x ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 k ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 , ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 C ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 u ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
 p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
 ) ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
*ConflictSet m_conflicts;  ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
B ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
I ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
x ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;   ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
< ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
U ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
> ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
< ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
L ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
> ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
< ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
L ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
> ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
< ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
f ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
f ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
, ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
I ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
w ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
f ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
, ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
y ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
v ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
.ConflictSet m_conflicts;     ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
< ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
6 ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
4 ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
, ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
C ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
u ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
> ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
_ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
k ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
;
ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    }
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
    ;
    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table

    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
}
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
/ ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
m ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
s ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
e ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
ConflictSet m_conflicts;      ///< in its place, where the instance has no conflict table
l ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
o ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
d ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
w ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
r ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
h ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
t ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
:    ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
b ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
p ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
a ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
c ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
k ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
i ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
n ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table
g ConflictSet m_conflicts;    ///< in its place, where the instance has no conflict table

ConflictSet m_conflicts; ///< in its place, where the instance has no conflict table
