# Builds a small RISC-V Linux and takes its firmware, both from Debian's packages. See docs/linux.md.

OUT ?= $(CURDIR)/../../build/linux
CROSS_COMPILE ?= riscv64-linux-gnu-
KERNEL := $(MAKE) -C $(OUT)/linux-source-6.1 O=$(OUT)/kernel ARCH=riscv CROSS_COMPILE=$(CROSS_COMPILE)

all: $(OUT)/fw_jump.elf $(OUT)/Image

$(OUT)/%.unpacked:
	mkdir -p $(OUT)
	cd $(OUT) && apt-get download $* && dpkg-deb --extract $*_*.deb debian && rm $*_*.deb
	touch $@

$(OUT)/fw_jump.elf: $(OUT)/opensbi.unpacked
	cp $(OUT)/debian/usr/lib/riscv64-linux-gnu/opensbi/generic/fw_jump.elf $@

$(OUT)/linux-source-6.1/Makefile: $(OUT)/linux-source-6.1.unpacked
	tar --extract --file $(OUT)/debian/usr/src/linux-source-6.1.tar.xz --directory $(OUT)
	touch $@

$(OUT)/kernel/.config: kernel.config $(OUT)/linux-source-6.1/Makefile
	$(KERNEL) KCONFIG_ALLCONFIG=$(abspath $<) allnoconfig

$(OUT)/init: init.c
	mkdir -p $(OUT)
	$(CROSS_COMPILE)gcc -Os -static -s -o $@ $<

$(OUT)/Image: $(OUT)/kernel/.config $(OUT)/init
	printf '%s\n' 'dir /dev 755 0 0' 'nod /dev/console 600 0 0 c 5 1' 'file /init $(OUT)/init 755 0 0' \
		> $(OUT)/kernel/initramfs.list
	$(KERNEL) --jobs $$(nproc) Image
	cp $(OUT)/kernel/arch/riscv/boot/Image $@
