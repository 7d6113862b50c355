<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Two hosts whose conditions change. A trace is a list of "DATE VALUE", which starts again every periodicity seconds.
     The attributes speed_file, state_file, bandwidth_file and latency_file take the same text from a file. -->
<platform version="4.1">
  <zone id="lab" routing="Full">
    <host id="steady" speed="1Gf"/>
    <host id="moody" speed="1Gf"/>
    <link id="wire" bandwidth="125MBps" latency="50us"/>
    <route src="steady" dst="moody"><link_ctn id="wire"/></route>
  </zone>

  <!-- moody offers a quarter of its speed during the second half of each minute. -->
  <trace id="load" periodicity="60">
    0 1
    30 0.25
  </trace>
  <trace_connect trace="load" element="moody" kind="SPEED"/>

  <!-- It is also off, once, from 100 s to 120 s. -->
  <trace id="outage" periodicity="-1">
    100 0
    120 1
  </trace>
  <trace_connect trace="outage" element="moody" kind="HOST_AVAIL"/>
</platform>
