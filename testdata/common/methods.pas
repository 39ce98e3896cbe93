program methods;
type
  account = object
    balance: longint;
    constructor open;
    procedure pay(sum: longint); virtual;
    procedure close;                              { want missing-body }
    function worth(rate: real): real;
    procedure audit; abstract;                    { want bad-method }
  strict private
    pin: word;
  end;
  savings = object(account)
    balance: real;                                { want duplicate-name }
    procedure pay(sum: real); virtual;            { want override-mismatch }
  end;

constructor account.open;
begin inherited open end;                         { want bad-method }

procedure account.pay(amount: longint);           { want forward-mismatch }
begin balance := amount end;

function account.wroth(rate: real): real;         { want bad-method }
begin wroth := rate * balance end;

procedure savings.pay(sum: real);
begin fail end;                                   { want bad-method }

procedure savings.grow;                           { want bad-method }
begin end;

var a: account; s: savings; p: ^account;
begin
  a.pin := 1;                                     { want hidden-member }
  s := a;                                         { want assignment-mismatch }
  a.spend(3);                                     { want unknown-field }
  account.pay(3);                                 { want bad-method }
  new(p, pay(1))                                  { want argument-mismatch }
end.
