// Move to and from system registers (Book I, 3.3.17).

enum spr = {SPR_XER, SPR_LR, SPR_CTR}

mapping spr_number : spr <-> bits(10) = {
  SPR_XER <-> 0b0000000001,
  SPR_LR  <-> 0b0000001000,
  SPR_CTR <-> 0b0000001001,
}

/*! The field holds the number with its halves swapped. */
mapping spr_field : spr <-> bits(10) = { spr_number(high : bits(5) @ low : bits(5)) <-> low : bits(5) @ high : bits(5) }

mapping spr_name : spr <-> string = { SPR_XER <-> "xer", SPR_LR <-> "lr", SPR_CTR <-> "ctr" }

// Move To Special Purpose Register

union clause instruction = MTSPR : (spr, gpr)

mapping clause encoding = MTSPR(n, RS) <-> 0b011111 @ RS @ spr_field(n) @ 0b0111010011 @ 0b0

function clause execute MTSPR(n, RS) = match n {
  SPR_XER => XER.bits = GPR(RS),
  SPR_LR  => LR = GPR(RS),
  SPR_CTR => CTR = GPR(RS),
}

mapping clause assembly = MTSPR(n, RS) <-> "mt" ^ spr_name(n) ^ " " ^ reg(RS)
mapping clause assembly = MTSPR(n, RS) <-> "mtspr " ^ uimm10(spr_number(n)) ^ ", " ^ reg(RS)

// Move From Special Purpose Register

union clause instruction = MFSPR : (spr, gpr)

mapping clause encoding = MFSPR(n, RT) <-> 0b011111 @ RT @ spr_field(n) @ 0b0101010011 @ 0b0

function clause execute MFSPR(n, RT) = GPR(RT) = match n {
  SPR_XER => XER.bits,
  SPR_LR  => LR,
  SPR_CTR => CTR,
}

mapping clause assembly = MFSPR(n, RT) <-> "mf" ^ spr_name(n) ^ " " ^ reg(RT)
mapping clause assembly = MFSPR(n, RT) <-> "mfspr " ^ reg(RT) ^ ", " ^ uimm10(spr_number(n))

// Move To Condition Register Fields

union clause instruction = MTCRF : (bits(8), gpr)

mapping clause encoding = MTCRF(FXM, RS) <-> 0b011111 @ RS @ 0b0 @ FXM @ 0b0 @ 0b0010010000 @ 0b0

function move_to_fields(FXM : bits(8), s : doubleword) -> unit =
  foreach (i from 0 to 7)
    if FXM[i] == 0b1 then CR[32 + 4 * i .. 35 + 4 * i] = s[32 + 4 * i .. 35 + 4 * i]

function clause execute MTCRF(FXM, RS) = move_to_fields(FXM, GPR(RS))

mapping clause assembly = MTCRF(0xFF, RS) <-> "mtcr " ^ reg(RS)
mapping clause assembly = MTCRF(FXM, RS) <-> "mtcrf " ^ uimm8(FXM) ^ ", " ^ reg(RS)

// Move To One Condition Register Field

union clause instruction = MTOCRF : (bits(8), gpr)

mapping clause encoding = MTOCRF(FXM, RS) <-> 0b011111 @ RS @ 0b1 @ FXM @ 0b0 @ 0b0010010000 @ 0b0

function clause execute MTOCRF(FXM, RS) =
  if count_ones(FXM) == 1 then move_to_fields(FXM, GPR(RS)) else CR[32 .. 63] = undefined

mapping clause assembly = MTOCRF(FXM, RS) <-> "mtocrf " ^ uimm8(FXM) ^ ", " ^ reg(RS)

// Move From Condition Register

union clause instruction = MFCR : gpr

mapping clause encoding = MFCR(RT) <-> 0b011111 @ RT @ 0b0 @ 0x00 @ 0b0 @ 0b0000010011 @ 0b0

function clause execute MFCR(RT) = GPR(RT) = EXTZ(CR[32 .. 63])

mapping clause assembly = MFCR(RT) <-> "mfcr " ^ reg(RT)

// Move From One Condition Register Field

union clause instruction = MFOCRF : (gpr, bits(8))

mapping clause encoding = MFOCRF(RT, FXM) <-> 0b011111 @ RT @ 0b1 @ FXM @ 0b0 @ 0b0000010011 @ 0b0

function clause execute MFOCRF(RT, FXM) = {
  var result : doubleword = undefined;
  if count_ones(FXM) == 1 then {
    foreach (i from 0 to 7)
      if FXM[i] == 0b1 then result[32 + 4 * i .. 35 + 4 * i] = CR[32 + 4 * i .. 35 + 4 * i]
  };
  GPR(RT) = result
}

mapping clause assembly = MFOCRF(RT, FXM) <-> "mfocrf " ^ reg(RT) ^ ", " ^ uimm8(FXM)
