/* What riscv-arch-test asks of a model: a way to stop, the signature's bounds, and the CLINT. */
#ifndef SAILC_MODEL_TEST_H
#define SAILC_MODEL_TEST_H

#define SAILC_MSIP 0x2000000
#define SAILC_MTIMECMP 0x2004000

#define RVMODEL_BOOT

#define RVMODEL_HALT \
  la t0, tohost;     \
  li t1, 1;          \
  sw t1, 0(t0);      \
  sw zero, 4(t0);    \
  j .;

#define RVMODEL_DATA_BEGIN                   \
  .pushsection .tohost, "aw", @progbits;     \
  .balign 8; .globl tohost; tohost: .zero 8; \
  .popsection;                               \
  .balign 16; .globl begin_signature; begin_signature:

#define RVMODEL_DATA_END .balign 16; .globl end_signature; end_signature:

#define RVMODEL_SET_MSW_INT li t1, 1; li t2, SAILC_MSIP; sw t1, 0(t2);
#define RVMODEL_CLEAR_MSW_INT li t2, SAILC_MSIP; sw zero, 0(t2);
#define RVMODEL_CLEAR_MTIMER_INT li t1, -1; li t2, SAILC_MTIMECMP; sw t1, 0(t2); sw t1, 4(t2);
#define RVMODEL_CLEAR_MEXT_INT

/* The signature is the only output. */
#define RVMODEL_IO_INIT
#define RVMODEL_IO_CHECK()
#define RVMODEL_IO_WRITE_STR(scratch, text)
#define RVMODEL_IO_ASSERT_GPR_EQ(scratch, reg, value)
#define RVMODEL_IO_ASSERT_SFPR_EQ(scratch, reg, value)
#define RVMODEL_IO_ASSERT_DFPR_EQ(scratch, reg, value)

#endif
