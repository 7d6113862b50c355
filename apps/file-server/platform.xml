<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- An office's server has a fast disk, and a slow line to an archive of four hard disks. -->
<platform version="4.1">
  <zone id="company" routing="Full">
    <host id="office" speed="1Gf"/>
    <host id="server" speed="4Gf">
      <disk id="ssd" read_bw="2GBps" write_bw="1GBps"/>
    </host>
    <host id="archive" speed="2Gf">
      <disk id="hdd-0" read_bw="100MBps" write_bw="80MBps"/>
      <disk id="hdd-1" read_bw="100MBps" write_bw="80MBps"/>
      <disk id="hdd-2" read_bw="100MBps" write_bw="80MBps"/>
      <disk id="hdd-3" read_bw="100MBps" write_bw="80MBps"/>
    </host>
    <link id="lan" bandwidth="10Gbps" latency="50us"/>
    <link id="wan" bandwidth="1Gbps" latency="5ms"/>
    <route src="office" dst="server"><link_ctn id="lan"/></route>
    <route src="server" dst="archive"><link_ctn id="wan"/></route>
  </zone>
</platform>
