{ Mathematical routines. Using this unit also allows '**', and 'mod' on reals. }
unit Math;

interface

type
  float = extended; pfloat = ^float;
  tvaluesign = -1..1; tvaluerelationship = -1..1; troundtorange = -37..37;
  tpaymenttime = (ptEndOfPeriod, ptStartOfPeriod);
  tfpuroundingmode = (rmNearest, rmDown, rmUp, rmTruncate);
  tfpuprecisionmode = (pmSingle, pmReserved, pmDouble, pmExtended);
  tfpuexception = (exInvalidOp, exDenormalized, exZeroDivide, exOverflow, exUnderflow, exPrecision);
  tfpuexceptionmask = set of tfpuexception;

const
  minsingle = 1.5e-45; maxsingle = 3.4e38; mindouble = 5.0e-324; maxdouble = 1.7e308;
  minextended = mindouble; maxextended = 1.1e4932; minfloat = minextended; maxfloat = maxextended;
  mincomp = -9.223372036854775807e18; maxcomp = 9.223372036854775807e18;
  nan = 0.0 / 0.0; infinity = 1.0 / 0.0; neginfinity = -1.0 / 0.0;
  negativevalue = -1; zerovalue = 0; positivevalue = 1;
  lessthanvalue = -1; equalsvalue = 0; greaterthanvalue = 1;

function min(a, b: int64): int64; overload;
function min(a, b: float): float; overload;
function max(a, b: int64): int64; overload;
function max(a, b: float): float; overload;
function inrange(x, least, most: float): boolean; overload;
function ensurerange(x, least, most: int64): int64; overload;
function ensurerange(x, least, most: float): float; overload;
function ifthen(holds: boolean; yes: int64; no: int64 = 0): int64; overload;
function ifthen(holds: boolean; yes: float; no: float = 0): float; overload;
function ifthen(holds: boolean; const yes: string; const no: string = 0): string; overload;
procedure divmod(dividend, divisor: int64; out quotient, remainder: anyinteger);
function fmod(a, b: float): float; overload;
function sign(x: float): tvaluesign; overload;
function iszero(x: float; epsilon: float = 0): boolean; overload;
function isnan(x: float): boolean; overload;
function isinfinite(x: float): boolean; overload;
function samevalue(a, b: float; epsilon: float = 0): boolean; overload;
function comparevalue(a, b: float; epsilon: float = 0): tvaluerelationship;
function ceil(x: float): longint;
function ceil64(x: float): int64;
function floor(x: float): longint;
function floor64(x: float): int64;
function roundto(x: float; digits: troundtorange): float;
function simpleroundto(x: float; digits: troundtorange = 0): float;

function power(base, exponent: float): float;
function intpower(base: float; exponent: longint): float;
function log10(x: float): float;
function log2(x: float): float;
function logn(base, x: float): float;
function lnxp1(x: float): float;
function hypot(x, y: float): float;
function ldexp(x: float; exponent: longint): float;
procedure frexp(x: float; out mantissa: anyreal; out exponent: anyinteger);

function degtorad(x: float): float;
function radtodeg(x: float): float;
function gradtorad(x: float): float;
function radtograd(x: float): float;
function degtograd(x: float): float;
function gradtodeg(x: float): float;
function cycletorad(x: float): float;
function radtocycle(x: float): float;
function degnormalize(x: float): float;
function tan(x: float): float;
function cotan(x: float): float;
function cot(x: float): float;
function secant(x: float): float;
function sec(x: float): float;
function cosecant(x: float): float;
function csc(x: float): float;
procedure sincos(x: float; out sine, cosine: anyreal);
function arcsin(x: float): float;
function arccos(x: float): float;
function arctan2(y, x: float): float;
function sinh(x: float): float;
function cosh(x: float): float;
function tanh(x: float): float;
function arcsinh(x: float): float;
function arccosh(x: float): float;
function arctanh(x: float): float;
function arsinh(x: float): float;
function arcosh(x: float): float;
function artanh(x: float): float;

function sum(const data: reals; count: longint = 0): float;
function sumint(const data: integers; count: longint = 0): int64;
function mean(const data: numbers; count: longint = 0): float;
function sumofsquares(const data: reals; count: longint = 0): float;
procedure sumsandsquares(const data: reals; out sum, squares: anyreal);
function minintvalue(const data: integers): longint;
function maxintvalue(const data: integers): longint;
function minvalue(const data: integers; count: longint = 0): longint;
function minvalue(const data: reals; count: longint = 0): float;
function maxvalue(const data: integers; count: longint = 0): longint;
function maxvalue(const data: reals; count: longint = 0): float;
function stddev(const data: reals; count: longint = 0): float;
function popnstddev(const data: reals; count: longint = 0): float;
function variance(const data: reals; count: longint = 0): float;
function popnvariance(const data: reals; count: longint = 0): float;
function totalvariance(const data: reals; count: longint = 0): float;
function norm(const data: reals; count: longint = 0): float;
procedure meanandstddev(const data: reals; out mean, deviation: anyreal);
procedure momentskewkurtosis(const data: reals; out m1, m2, m3, m4, skew, kurtosis: anyreal);
function randg(mean, deviation: float): float;
function randomrange(least, limit: int64): int64;
function randomfrom(const data: integers): int64; overload;
function randomfrom(const data: reals): float; overload;

function futurevalue(rate: float; periods: longint; payment, present: float; time: tpaymenttime): float;
function presentvalue(rate: float; periods: longint; payment, future: float; time: tpaymenttime): float;
function payment(rate: float; periods: longint; present, future: float; time: tpaymenttime): float;
function interestrate(periods: longint; payment, present, future: float; time: tpaymenttime): float;
function numberofperiods(rate, payment, present, future: float; time: tpaymenttime): float;

function getroundmode: tfpuroundingmode;
function setroundmode(mode: tfpuroundingmode): tfpuroundingmode;
function getprecisionmode: tfpuprecisionmode;
function setprecisionmode(mode: tfpuprecisionmode): tfpuprecisionmode;
function getexceptionmask: tfpuexceptionmask;
function setexceptionmask(mask: tfpuexceptionmask): tfpuexceptionmask;
procedure clearexceptions(raisepending: boolean = 0);

{ The other names, which need something beyond scope or are seldom met. Their uses are not checked. }
var
  einvalidargument, pinteger: unchecked;

implementation

end.
