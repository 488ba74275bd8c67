<!-- SPDX-License-Identifier: MIT -->
<!-- Puts each page's description first, because it defines the terms that the rest uses. -->
<doxygenlayout version="1.0">
  <navindex>
    <tab type="mainpage" title="Overview"/>
    <tab type="modules" title="Topics" intro="The API, in the order in which a program uses it:"/>
    <tab type="classlist" title="Structs" intro="All structs:"/>
    <tab type="globals" title="Index" intro="All functions, types and constants:"/>
    <tab type="filelist" title="Headers" intro="The public headers:"/>
  </navindex>
  <group>
    <detaileddescription title="Overview"/>
    <memberdecl>
      <nestedgroups title="Topics"/>
      <functions/>
      <classes title="Structs"/>
      <typedefs/>
      <enums/>
      <defines/>
    </memberdecl>
    <memberdef>
      <functions/>
      <typedefs/>
      <enums/>
      <defines/>
    </memberdef>
  </group>
  <class>
    <detaileddescription title="Overview"/>
    <memberdecl>
      <publicattributes title="Members"/>
    </memberdecl>
    <memberdef>
      <variables title="Member Documentation"/>
    </memberdef>
  </class>
</doxygenlayout>
