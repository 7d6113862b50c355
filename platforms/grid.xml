<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Three sites on a wide-area network: east-0 to east-31, west-0 to west-7, and an archive.
     A zoneRoute joins two zones through a gateway in each. Floyd routing chains them,
     so that west reaches the archive through east. -->
<platform version="4.1">
  <zone id="grid" routing="Floyd">
    <cluster id="east" prefix="east-" suffix="" radical="0-31" speed="10Gf" core="8"
             bw="1.25GBps" lat="5us" router_id="east-gate"/>
    <cluster id="west" prefix="west-" suffix="" radical="0-7" speed="4Gf" core="4"
             bw="125MBps" lat="50us" router_id="west-gate"/>
    <!-- A lone host needs no routing, and is its own gateway. -->
    <zone id="vault" routing="None">
      <host id="archive" speed="2Gf">
        <disk id="tape" read_bw="300MBps" write_bw="300MBps"/>
      </host>
    </zone>

    <link id="east-west" bandwidth="1.25GBps" latency="15ms" sharing_policy="SPLITDUPLEX"/>
    <link id="east-vault" bandwidth="125MBps" latency="2ms"/>

    <zoneRoute src="east" dst="west" gw_src="east-gate" gw_dst="west-gate">
      <link_ctn id="east-west" direction="UP"/>
    </zoneRoute>
    <zoneRoute src="east" dst="vault" gw_src="east-gate" gw_dst="archive">
      <link_ctn id="east-vault"/>
    </zoneRoute>
  </zone>
</platform>
