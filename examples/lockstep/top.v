// PicoRV32 with a clock, a reset and 64 KiB of memory. The bench only watches its RVFI port.
`timescale 1ns / 1ns

module top;
  reg clk = 0, resetn = 0;
  always #5 clk = !clk;
  initial #42 resetn = 1;

  reg [31:0] memory [0:16383];
  reg [8191:0] image;
  initial if ($value$plusargs("image=%s", image)) $readmemh(image, memory);

  wire valid;
  wire [31:0] address, written;
  wire [3:0] strobes;
  wire [13:0] index = address[15:2];

  integer lane;
  always @(posedge clk)
    for (lane = 0; lane < 4; lane = lane + 1)
      if (valid && strobes[lane]) memory[index][8 * lane +: 8] <= written[8 * lane +: 8];

  picorv32 #(
    .COMPRESSED_ISA(1), .ENABLE_MUL(1), .ENABLE_DIV(1), .REGS_INIT_ZERO(1), .PROGADDR_RESET(32'h8000_0000)
  ) core (
    .clk(clk), .resetn(resetn),
    .mem_valid(valid), .mem_ready(valid), .mem_addr(address),
    .mem_wdata(written), .mem_wstrb(strobes), .mem_rdata(memory[index])
  );
endmodule
