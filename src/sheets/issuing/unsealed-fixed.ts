/** The seals that the two sheets of fixed layout would have had in the first release. */
export const FIXED_SEALS = {
  pdh:
    'g,353d,653d,953d;h,1p5z;n,0xts,1a1d,2s6q,3xts,4rly,5rr1,6rr1,7j5e,8q2d,9dmi;t,0j53,1dmi,29' +
    'au,3ens,4wqm,5lan,6dx7,7elo,8t26;x,4tfp,6nhd,8rr1;y,4tfp,6b80,8rr1;z,4xhk,6q2h,8rr1;10,4tf' +
    'p,6q2h,8rr1;11,4hsj,8hsj;17,001c,17kh,2mwe,37h0,4rr1,57h0,6j75,7gso,8x1a,9l8o;18,0ned;1w,0' +
    'pka,1u15,2ces,31b7,40y3,5ja1,6xta,7lsm,80y3,9ja1;1y,3c6c,8mk1;2d,1al3;2e,1thh;2f,16kq;2h,0' +
    '9f3,19f3;2i,0rr1,19f3;2j,0woh,1tfp;2k,09f3,1tfp;2l,0fra,14ft;2m,0zjj,17h0;2n,09f3,17h0;2p,' +
    '0fra,14ft;2q,0xws,17h0;2r,09f3,17h0;2t,09f3,19f3;2u,09f3,17h0;2w,0xws,1tfp;2x,09f3,1tfp;2z' +
    ',0ns6,1qjc;31,07wd,144h;33,0flh,1w1i;35,0moy,11q8;37,08lm,19f3;38,0qbo,19f3;39,0pdu,19f3;3' +
    'a,0pdu,1tfp;3b,08lm,1tfp;3c,0qbo,1tfp;3e,0pdu,100q;3g,028h,1tfp;3h,0thj,1tfp;3i,0kef,1tfp;' +
    '3j,0kef,17h0;3k,028h,17h0;3l,0thj,17h0;3n,0kef,1wxv;3p,0br1,14ft;3q,05xn,14ft;3r,0env,14ft' +
    ';3s,0env,17h0;3t,0br1,17h0;3u,05xn,17h0;3w,0env,1ccf',
  pdhWithoutForces:
    'g,353d,653d,953d;h,1p5z;n,0xts,1a1d,2s6q,3xts,4rly,5rr1,6rr1,7j5e,8q2d,9dmi;t,0j53,1dmi,29' +
    'au,3ens,4wqm,5lan,6dx7,7elo,8t26;z,001c,17kh,2mwe,37h0,4rr1,57h0,6j75,7gso,8x1a,9l8o;15,0p' +
    'ka,1u15,2ces,31b7,40y3,5ja1,6xta,7lsm,80y3,9ja1;17,3c6c,8mk1;18,09w2;24,1al3;25,1thh;26,16' +
    'kq;28,09f3,19f3;29,0rr1,19f3;2a,0woh,1tfp;2b,09f3,1tfp;2c,0fra,14ft;2d,0zjj,17h0;2e,09f3,1' +
    '7h0;2g,0fra,14ft;2h,0xws,17h0;2i,09f3,17h0;2k,09f3,19f3;2l,09f3,17h0;2n,0xws,1tfp;2o,09f3,' +
    '1tfp',
  lagging:
    '5,1c77;6,15e1;c,156y,256y,3xsu,5r6i,7bno,8bno;i,656y,9ac9;k,0cg5,2s0y,4a4d,6rct,7md9,9jlo;' +
    'o,0ac9,1ac9;q,0k9u,1fuq,2z1n,3z1n,4z1n,6z1n,7as5,8as5;v,2r6i,356y,44bs,5ac9,7bno;w,0bvz,26' +
    'sy,3bjp,4mvy,5hhe,7x7k,9gk0;10,2pbl,3w72,4gmr;11,0dvs,2mz1,3mtp,4xth,59n8,62fe;12,0xke,2eu' +
    '2,3q2i,4jgi,5a5r,69pw;13,0mg8,2kvn,36kz,4env,5d0a,66ju;14,0gfm,2f9k,3ctk,4r3k,5qtp,6z5c;15' +
    ',0kh4,26tl,3hrd,4lg1,5ax4,64kq;16,0l4u,29di,3it2,49tq,539v,6ekk;17,0ltk,2kn3,3ye7,4abb,5ue' +
    '6,67cq;18,0ybe,2j38,3jlw,4y64,5v8h,6cs8;19,0h93,2dbn,3ce5,4e5j,5h2g,6t45;1a,0764,27e3,3a89' +
    ',4nlf,5gxi,6u86;1b,09zn;1c,0ryv;1f,12yw;1g,1k31;1h,10ba;1i,0icx,1row,3hf5;1j,09tr,1row;1k,' +
    '0e82,1row;1l,00vx,1row;1m,0gbk,1row;1n,0rbk,1row;1o,0v3p,1row;1p,03i1,1row;1q,0f4i,1row;1r' +
    ',0we4,1row;1s,04gp,1row;1t,0ke8,1row;1u,0vhl,1row;1v,04to,1row',
};
