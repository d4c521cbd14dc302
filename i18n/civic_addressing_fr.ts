<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="fr">
<context>
<name>CivicAddressing</name>
<message>
<source> or </source>
<translation> ou </translation>
</message>
<message>
<source> pt</source>
<translation> pt</translation>
</message>
<message>
<source>&amp;Civic Addressing</source>
<translation>&amp;Adressage municipal</translation>
</message>
<message>
<source>&amp;Rule</source>
<translation>&amp;Règle</translation>
</message>
<message>
<source>(no name)</source>
<translation>(sans nom)</translation>
</message>
<message>
<source>(note pinned as a comment)</source>
<translation>(note épinglée en commentaire)</translation>
</message>
<message>
<source>(the number is held for rebuilding)</source>
<translation>(le numéro est retenu pour la reconstruction)</translation>
</message>
<message>
<source>, or </source>
<translation>, ou </translation>
</message>
<message>
<source>1,234.5%</source>
<translation>1 234,5 %</translation>
</message>
<message>
<source>1:{scale} (1 inch = {length})</source>
<translation>1:{scale} (1 pouce = {length})</translation>
</message>
<message>
<source>9-1-1</source>
<translation>9-1-1</translation>
</message>
<message>
<source>A CSV file, a spreadsheet or a GPX file</source>
<translation>Un fichier CSV, un classeur ou un fichier GPX</translation>
</message>
<message>
<source>A French, Gaelic or First Nations name is best signed in English too.</source>
<translation>Il est préférable d’afficher aussi en anglais un nom français, gaélique ou des Premières Nations.</translation>
</message>
<message>
<source>A GeoPackage, a shapefile, a zip, or any file in a geodatabase</source>
<translation>Un GeoPackage, un shapefile, un fichier zip ou tout fichier d’une géodatabase</translation>
</message>
<message>
<source>A PostGIS address book's layers cannot be mixed with others. Choose its own.</source>
<translation>Les couches d’un registre d’adresses PostGIS ne peuvent pas être mêlées à d’autres. Choisissez les siennes.</translation>
</message>
<message>
<source>A QGIS expression</source>
<translation>Une expression QGIS</translation>
</message>
<message>
<source>A T road begins at its left end, as it is entered.</source>
<translation>Une voie en T commence à son extrémité gauche, vue de l’entrée.</translation>
</message>
<message>
<source>A background layer could not be drawn. Leave it out, or try again. {cause}</source>
<translation>Impossible de dessiner une couche de fond. Omettez-la ou réessayez. {cause}</translation>
</message>
<message>
<source>A background layer has been removed, or cannot be read.</source>
<translation>Une couche de fond a été supprimée ou est illisible.</translation>
</message>
<message>
<source>A branch begins where it forks.</source>
<translation>Un embranchement commence à la bifurcation.</translation>
</message>
<message>
<source>A building may have from 1 to {0} units.</source>
<translation>Un bâtiment peut avoir de 1 à {0} unités.</translation>
</message>
<message>
<source>A building more than {limit} from {edge} needs its number at the road. That edge is taken to be {half} from the centreline.</source>
<translation>Si un bâtiment est à plus de {limit} {edge}, son numéro doit être affiché en bordure de la voie. Cette limite est réputée être à {half} de l’axe de la voie.</translation>
</message>
<message>
<source>A change to a table's fields cannot be saved together with other edits.</source>
<translation>Un changement aux champs d’une table ne peut pas être enregistré avec d’autres modifications.</translation>
</message>
<message>
<source>A change to {road} is not in effect yet. Merge it once it is, or reject it.</source>
<translation>Une modification de {road} n’est pas encore en vigueur. Fusionnez une fois qu’elle le sera, ou rejetez-la.</translation>
</message>
<message>
<source>A circle is numbered anticlockwise from its entrance.</source>
<translation>Une boucle se numérote dans le sens antihoraire à partir de son entrée.</translation>
</message>
<message>
<source>A click on the map</source>
<translation>Un clic sur la carte</translation>
</message>
<message>
<source>A colleague</source>
<translation>Un collègue</translation>
</message>
<message>
<source>A column of “{layer}” has the rule {expression}, which fails: {cause}</source>
<translation>Une colonne de « {layer} » a pour règle {expression}, qui échoue : {cause}</translation>
</message>
<message>
<source>A community or a road can have its own method, interval, odd side or first number, in place of those under Numbering. A road's are on its card.</source>
<translation>Une localité ou une voie peut avoir sa propre méthode, son intervalle, son côté impair ou son premier numéro, au lieu de ceux de la page Numérotation. Ceux d’une voie sont sur sa fiche.</translation>
</message>
<message>
<source>A copy of [{0}]</source>
<translation>Une copie de [{0}]</translation>
</message>
<message>
<source>A copy of the file is kept in the address book</source>
<translation>Une copie du fichier est conservée dans le registre d’adresses</translation>
</message>
<message>
<source>A corner lot: both stay reserved until the permit.</source>
<translation>Lot d’angle : les deux adresses restent réservées jusqu’au permis.</translation>
</message>
<message>
<source>A crescent begins at the end with the lower numbers on {0}.</source>
<translation>Un croissant commence du côté des plus petits numéros de {0}.</translation>
</message>
<message>
<source>A dead end is numbered from its entrance.</source>
<translation>Un cul-de-sac est numéroté à partir de son entrée.</translation>
</message>
<message>
<source>A draft</source>
<translation>Un brouillon</translation>
</message>
<message>
<source>A draft with the files attached (.eml)</source>
<translation>Un brouillon avec les fichiers joints (.eml)</translation>
</message>
<message>
<source>A driveway</source>
<translation>Une entrée privée</translation>
</message>
<message>
<source>A feature of “{layer}” has several parts, and the table holds only one.</source>
<translation>Une entité de « {layer} » a plusieurs parties, et la table n’en admet qu’une.</translation>
</message>
<message>
<source>A feature that this would change is no longer in “{layer}”. Try again.</source>
<translation>Une entité que cela modifierait n’est plus dans « {layer} ». Réessayez.</translation>
</message>
<message>
<source>A folder of geotagged photographs</source>
<translation>Un dossier de photos géolocalisées</translation>
</message>
<message>
<source>A former name, used until</source>
<translation>Un ancien nom, utilisé jusqu’au</translation>
</message>
<message>
<source>A house’s setback is measured from the edge of the right of way.</source>
<translation>Le recul d’une maison se mesure à partir du bord de l’emprise.</translation>
</message>
<message>
<source>A layer that was set up for addressing is no longer in the project.</source>
<translation>Une couche configurée pour l’adressage n’est plus dans le projet.</translation>
</message>
<message>
<source>A letter needs these, and you are asked only once.</source>
<translation>Une lettre exige ces renseignements, qui ne sont demandés qu’une fois.</translation>
</message>
<message>
<source>A line from each address to the place that its number has on the road. Zoomed far out, they are drawn for the current road only.</source>
<translation>Une ligne relie chaque adresse à la place de son numéro sur la voie. À petite échelle, seules celles de la voie courante sont tracées.</translation>
</message>
<message>
<source>A line needs at least two points.</source>
<translation>Une ligne doit avoir au moins deux points.</translation>
</message>
<message>
<source>A list that I type or paste</source>
<translation>Une liste que je tape ou colle</translation>
</message>
<message>
<source>A member and their telephone on each line, if you like</source>
<translation>Un membre par ligne, avec son téléphone au besoin</translation>
</message>
<message>
<source>A name is needed for {road}, so that ambulance, fire and police crews can find its buildings quickly. Once it is named, each building gets a new address on it.</source>
<translation>Il faut un nom pour {road}, afin que les ambulanciers, les pompiers et les policiers trouvent rapidement ses bâtiments. Une fois la voie nommée, chaque bâtiment y recevra une nouvelle adresse.</translation>
</message>
<message>
<source>A name may be translated from Navajo, but may not be in Navajo.</source>
<translation>Un nom peut être traduit du navajo, mais ne peut pas être en navajo.</translation>
</message>
<message>
<source>A name needs more than half of the owners: {needed} of {owners}.</source>
<translation>Un nom doit rallier plus de la moitié des propriétaires : {needed} sur {owners}.</translation>
</message>
<message>
<source>A name needs two thirds of the owners: {needed} of {owners}.</source>
<translation>Un nom doit rallier les deux tiers des propriétaires : {needed} sur {owners}.</translation>
</message>
<message>
<source>A name should change only at an intersection, a boundary or a landmark.</source>
<translation>Un nom ne devrait changer qu’à une intersection, à une limite ou à un point de repère.</translation>
</message>
<message>
<source>A name, or a call's number</source>
<translation>Un nom, ou le numéro d’un appel</translation>
</message>
<message>
<source>A name, such as Pine Rd</source>
<translation>Un nom, comme chemin des Pins</translation>
</message>
<message>
<source>A nearby number</source>
<translation>Un numéro voisin</translation>
</message>
<message>
<source>A new UUID</source>
<translation>Un nouvel UUID</translation>
</message>
<message>
<source>A new hundred at each intersection</source>
<translation>Une nouvelle centaine à chaque intersection</translation>
</message>
<message>
<source>A new hundred at each intersection.</source>
<translation>Une nouvelle centaine à chaque intersection.</translation>
</message>
<message>
<source>A new message, and the folder of files to attach</source>
<translation>Un nouveau message, et le dossier des fichiers à joindre</translation>
</message>
<message>
<source>A new name is being considered for {road}. Its civic numbers would not change.</source>
<translation>Un nouveau nom est à l’étude pour {road}. Ses numéros municipaux ne changeraient pas.</translation>
</message>
<message>
<source>A new point is beside an address that was not in the crew's package.</source>
<translation>Un nouveau point est à côté d’une adresse qui n’était pas dans la trousse de l’équipe.</translation>
</message>
<message>
<source>A new road is numbered</source>
<translation>Une nouvelle voie est numérotée</translation>
</message>
<message>
<source>A new road must be one unbroken line.</source>
<translation>Une nouvelle voie doit être une seule ligne continue.</translation>
</message>
<message>
<source>A new road needs a line at least {0} long.</source>
<translation>Une nouvelle voie demande une ligne d’au moins {0}.</translation>
</message>
<message>
<source>A new road needs a name.</source>
<translation>Une nouvelle voie doit avoir un nom.</translation>
</message>
<message>
<source>A number every {0} of shore.</source>
<translation>Un numéro tous les {0} de rivage.</translation>
</message>
<message>
<source>A number is measured at</source>
<translation>Point de mesure d’un numéro</translation>
</message>
<message>
<source>A number that is outside its side's actual range is not listed if the segment's potential range holds it.</source>
<translation>Un numéro hors de la plage réelle de son côté n’est pas signalé s’il est dans la plage potentielle du tronçon.</translation>
</message>
<message>
<source>A pair of numbers for every {0} of the grid.</source>
<translation>Une paire de numéros tous les {0} du quadrillage.</translation>
</message>
<message>
<source>A parcel</source>
<translation>Une parcelle</translation>
</message>
<message>
<source>A parcel with no ID</source>
<translation>Une parcelle sans identifiant</translation>
</message>
<message>
<source>A phone is sent at most {most:,} addresses, roads or parcels. Choose a smaller area.</source>
<translation>Un téléphone reçoit au plus {most:,} adresses, voies ou parcelles. Choisissez un secteur plus petit.</translation>
</message>
<message>
<source>A photograph.</source>
<translation>Une photo.</translation>
</message>
<message>
<source>A plate at the road goes on a delineator post, 3.5 to 4 ft above the ground.</source>
<translation>En bordure de la voie, la plaque se pose sur un poteau délinéateur, de 3,5 à 4 pi du sol.</translation>
</message>
<message>
<source>A plate that stands at right angles to the road has the number on both sides.</source>
<translation>Une plaque perpendiculaire à la voie porte le numéro des deux côtés.</translation>
</message>
<message>
<source>A point is on a building within</source>
<translation>Distance maximale du point au bâtiment</translation>
</message>
<message>
<source>A point is on a building within (m)</source>
<translation>Distance maximale du point au bâtiment (m)</translation>
</message>
<message>
<source>A post on two sides of a four-way intersection, and one on the right of a T.</source>
<translation>Un poteau sur deux côtés d’une intersection en croix, et un à droite d’une intersection en T.</translation>
</message>
<message>
<source>A project for QField or Mergin Maps, to check and add addresses on a phone.</source>
<translation>Un projet pour QField ou Mergin Maps, pour vérifier et ajouter des adresses sur un téléphone.</translation>
</message>
<message>
<source>A reserved address is not official, and must not be posted or given out until its phase is released. A corner lot keeps the number on the road that its house faces.</source>
<translation>Une adresse réservée n’est pas officielle; elle ne doit être ni affichée ni communiquée avant la mise en service de sa phase. Un lot d’angle garde le numéro de la voie à laquelle sa maison fait face.</translation>
</message>
<message>
<source>A reserved name</source>
<translation>Un nom réservé</translation>
</message>
<message>
<source>A retired address cannot be changed. Reinstate it first.</source>
<translation>Une adresse retirée ne peut pas être modifiée. Rétablissez-la d’abord.</translation>
</message>
<message>
<source>A road has changed, so the list of roads and the range map go too.</source>
<translation>Une voie a changé; la liste des voies et la carte des plages sont donc jointes.</translation>
</message>
<message>
<source>A road is always signed off along its whole length.</source>
<translation>Une voie est toujours validée sur toute sa longueur.</translation>
</message>
<message>
<source>A road is usually named after a person only when they have died, or are of special note.</source>
<translation>On ne donne habituellement à une voie le nom d’une personne que si celle-ci est décédée ou particulièrement notable.</translation>
</message>
<message>
<source>A road sign.</source>
<translation>Un panneau de rue.</translation>
</message>
<message>
<source>A road with no name</source>
<translation>Une voie sans nom</translation>
</message>
<message>
<source>A save of {layer} was cut short. Open the project that has that layer to finish it, or move {path} away.</source>
<translation>Un enregistrement de {layer} a été interrompu. Pour le terminer, ouvrez le projet qui contient cette couche; sinon, déplacez {path}.</translation>
</message>
<message>
<source>A save to {path} is under way or was cut short, so the layers may be half written. Open the project in QGIS, which finishes it, and run this again.</source>
<translation>Un enregistrement dans {path} est en cours ou a été interrompu; les couches peuvent donc être écrites à moitié. Ouvrez le projet dans QGIS, qui le terminera, puis relancez ce traitement.</translation>
</message>
<message>
<source>A scorecard of the tests that your NENA layers would pass and fail.</source>
<translation>Un bilan des tests que vos couches NENA réussiraient ou non.</translation>
</message>
<message>
<source>A second range, which is split, merged and flipped with the segment</source>
<translation>Une deuxième plage, qui est scindée, fusionnée et retournée avec le tronçon</translation>
</message>
<message>
<source>A segment of {0} (feature {1}) has no line, or one of no length.</source>
<translation>Un tronçon de {0} (entité {1}) n’a pas de ligne, ou en a une de longueur nulle.</translation>
</message>
<message>
<source>A shared driveway serves {0}, such as {2}. With {1} or more, it needs a name.</source>
<translation>Une entrée privée commune dessert {0}, dont le {2}. À partir de {1}, il lui faut un nom.</translation>
</message>
<message>
<source>A shoreline is numbered from one end of the island or lake to the other.</source>
<translation>Un rivage se numérote d’un bout à l’autre de l’île ou du lac.</translation>
</message>
<message>
<source>A short name is easier to remember.</source>
<translation>Un nom court se retient mieux.</translation>
</message>
<message>
<source>A side has a name of its own, and NENA has one name for a segment.</source>
<translation>Un côté a son propre nom, et la NENA n’admet qu’un nom par tronçon.</translation>
</message>
<message>
<source>A similar road name</source>
<translation>Un nom de voie semblable</translation>
</message>
<message>
<source>A site</source>
<translation>Un site</translation>
</message>
<message>
<source>A site beside {0} has no number.</source>
<translation>Un site près de {0} n’a pas de numéro.</translation>
</message>
<message>
<source>A site far from any named road (feature {0}) has no number.</source>
<translation>Un site éloigné de toute voie nommée (entité {0}) n’a pas de numéro.</translation>
</message>
<message>
<source>A site of its type gets no mail.</source>
<translation>Un site de ce type ne reçoit pas de courrier.</translation>
</message>
<message>
<source>A site of the type “{0}” takes no address.</source>
<translation>Un site du type « {0} » ne reçoit pas d’adresse.</translation>
</message>
<message>
<source>A site of this type takes no address.</source>
<translation>Un site de ce type ne reçoit pas d’adresse.</translation>
</message>
<message>
<source>A site on {0} has no number.</source>
<translation>Un site sur {0} n’a pas de numéro.</translation>
</message>
<message>
<source>A site with no number</source>
<translation>Un site sans numéro</translation>
</message>
<message>
<source>A standard is a JSON object, in braces.</source>
<translation>Une norme est un objet JSON, entre accolades.</translation>
</message>
<message>
<source>A subdivision or an applicant</source>
<translation>Un lotissement ou un demandeur</translation>
</message>
<message>
<source>A thin brown outline is a parcel, and brown italics give its ID.</source>
<translation>Un mince contour brun est une parcelle, dont l’identifiant est en italique brun.</translation>
</message>
<message>
<source>A unit has its building's number. Move the building.</source>
<translation>Une unité porte le numéro de son bâtiment. Déplacez le bâtiment.</translation>
</message>
<message>
<source>A value is too long for {table}.</source>
<translation>Une valeur est trop longue pour {table}.</translation>
</message>
<message>
<source>A {side} range of {road} is not two whole numbers. Fix it first.</source>
<translation>Une plage ({side}) de {road} n’est pas faite de deux nombres entiers. Corrigez-la d’abord.</translation>
</message>
<message>
<source>A4</source>
<translation>A4</translation>
</message>
<message>
<source>Abandoned</source>
<translation>Abandonné</translation>
</message>
<message>
<source>Abbreviate the direction of {0}: {1}.</source>
<translation>Abrégez l’orientation de {0} : {1}.</translation>
</message>
<message>
<source>Accept changes from {layer}</source>
<translation>Accepter les changements de {layer}</translation>
</message>
<message>
<source>Accept the candidate</source>
<translation>Accepter le candidat</translation>
</message>
<message>
<source>Accept the layer as it is</source>
<translation>Accepter la couche telle quelle</translation>
</message>
<message>
<source>Accept {address}</source>
<translation>Accepter {address}</translation>
</message>
<message>
<source>Accept {count:,}…</source>
<translation>Accepter ({count:,})…</translation>
</message>
<message>
<source>Acceptable.</source>
<translation>Acceptable.</translation>
</message>
<message>
<source>Accepted by</source>
<translation>Accepté par</translation>
</message>
<message>
<source>Accepted on {date}.</source>
<translation>Acceptée le {date}.</translation>
</message>
<message>
<source>Accepted or noted</source>
<translation>Acceptées ou notées</translation>
</message>
<message>
<source>Accepting this retires yours.</source>
<translation>Si vous acceptez, la vôtre sera retirée.</translation>
</message>
<message>
<source>Access</source>
<translation>Accès</translation>
</message>
<message>
<source>Access point</source>
<translation>Point d’accès</translation>
</message>
<message>
<source>Accessory building</source>
<translation>Bâtiment accessoire</translation>
</message>
<message>
<source>Acknowledged</source>
<translation>Reçu</translation>
</message>
<message>
<source>Acknowledgement</source>
<translation>Accusé de réception</translation>
</message>
<message>
<source>Across the road from their range ({count}): {numbers}</source>
<translation>Du côté opposé à leur plage ({count}) : {numbers}</translation>
</message>
<message>
<source>Action</source>
<translation>Action</translation>
</message>
<message>
<source>Add</source>
<translation>Ajouter</translation>
</message>
<message>
<source>Add 9-1-1, the post office, the assessor and the utilities.</source>
<translation>Ajoutez le 9-1-1, le bureau de poste, l’évaluation foncière et les services publics.</translation>
</message>
<message>
<source>Add a driveway</source>
<translation>Ajouter une entrée privée</translation>
</message>
<message>
<source>Add a note…</source>
<translation>Annoter…</translation>
</message>
<message>
<source>Add a point layer beside my roads</source>
<translation>Ajouter une couche de points à côté de mes voies</translation>
</message>
<message>
<source>Add a polygon layer to the project first.</source>
<translation>Ajoutez d’abord une couche de polygones au projet.</translation>
</message>
<message>
<source>Add a site with no address</source>
<translation>Ajouter un site sans adresse</translation>
</message>
<message>
<source>Add a small map</source>
<translation>Ajouter une petite carte</translation>
</message>
<message>
<source>Add a subdivision's roads and lots, and reserve an address for each lot.</source>
<translation>Ajouter les voies et les lots d’un lotissement, et réserver une adresse par lot.</translation>
</message>
<message>
<source>Add address</source>
<translation>Ajouter l’adresse</translation>
</message>
<message>
<source>Add an ID field to the zones, to give them a PSAP</source>
<translation>Ajouter un champ d’identifiant aux zones, pour leur donner un CASP</translation>
</message>
<message>
<source>Add an acceptable name on the Names tab first.</source>
<translation>Ajoutez d’abord un nom acceptable dans l’onglet Noms.</translation>
</message>
<message>
<source>Add an address here</source>
<translation>Ajouter une adresse ici</translation>
</message>
<message>
<source>Add an owner…</source>
<translation>Ajouter un propriétaire…</translation>
</message>
<message>
<source>Add anyway</source>
<translation>Ajouter quand même</translation>
</message>
<message>
<source>Add approved names</source>
<translation>Ajouter des noms approuvés</translation>
</message>
<message>
<source>Add fields to this layer for: {names}</source>
<translation>Ajouter des champs à cette couche pour : {names}</translation>
</message>
<message>
<source>Add imagery, water or other layers to the project, to choose them here.</source>
<translation>Ajoutez au projet de l’imagerie, de l’hydrographie ou d’autres couches pour les choisir ici.</translation>
</message>
<message>
<source>Add it again</source>
<translation>L’ajouter de nouveau</translation>
</message>
<message>
<source>Add it as proposed, without splitting the roads that it meets</source>
<translation>L’ajouter comme proposée, sans scinder les voies qu’elle rejoint</translation>
</message>
<message>
<source>Add it to the project as a layout, to restyle</source>
<translation>Ajouter au projet comme mise en page, pour en changer le style</translation>
</message>
<message>
<source>Add or remove a building</source>
<translation>Ajouter ou enlever un bâtiment</translation>
</message>
<message>
<source>Add the address</source>
<translation>Ajouter l’adresse</translation>
</message>
<message>
<source>Add the address…</source>
<translation>Ajouter l’adresse…</translation>
</message>
<message>
<source>Add the fields</source>
<translation>Ajouter les champs</translation>
</message>
<message>
<source>Add the missing building</source>
<translation>Ajouter le bâtiment manquant</translation>
</message>
<message>
<source>Add the name {name}</source>
<translation>Ajouter le nom {name}</translation>
</message>
<message>
<source>Add the other edition to the project, and choose it here.</source>
<translation>Ajoutez l’autre édition au projet, puis choisissez-la ici.</translation>
</message>
<message>
<source>Add the road</source>
<translation>Ajouter la voie</translation>
</message>
<message>
<source>Add to the address layer…</source>
<translation>Ajouter à la couche d’adresses…</translation>
</message>
<message>
<source>Add to the list…</source>
<translation>Ajouter à la liste…</translation>
</message>
<message>
<source>Add to the log</source>
<translation>Ajouter au journal</translation>
</message>
<message>
<source>Add to your layers</source>
<translation>Ajouter à vos couches</translation>
</message>
<message>
<source>Add units to {0}</source>
<translation>Ajouter des unités au {0}</translation>
</message>
<message>
<source>Add units…</source>
<translation>Ajouter des unités…</translation>
</message>
<message>
<source>Add {count} roads</source>
<translation>Ajouter {count} voies</translation>
</message>
<message>
<source>Add {road}</source>
<translation>Ajouter {road}</translation>
</message>
<message>
<source>Added</source>
<translation>Ajoutée</translation>
</message>
<message>
<source>Added {0}. Ctrl+Z undoes it.</source>
<translation>Ajout effectué : {0}. Ctrl+Z pour annuler.</translation>
</message>
<message>
<source>Added: {added:,}. Changed: {changed:,}. Retired: {retired:,}.</source>
<translation>Ajouts : {added:,}. Modifications : {changed:,}. Retraits : {retired:,}.</translation>
</message>
<message>
<source>Added: {added:,}. Removed: {removed:,}. Moved: {moved:,}. Changed: {changed:,}. The same: {same:,}.</source>
<translation>Ajouts : {added:,}. Suppressions : {removed:,}. Déplacements : {moved:,}. Modifications : {changed:,}. Sans changement : {same:,}.</translation>
</message>
<message>
<source>Added: {new}</source>
<translation>Ajout : {new}</translation>
</message>
<message>
<source>Adding fields…</source>
<translation>Ajout des champs…</translation>
</message>
<message>
<source>Address</source>
<translation>Adresse</translation>
</message>
<message>
<source>Address 2</source>
<translation>Adresse 2</translation>
</message>
<message>
<source>Address book</source>
<translation>Registre d’adresses</translation>
</message>
<message>
<source>Address book or companion file</source>
<translation>Registre d’adresses ou fichier compagnon</translation>
</message>
<message>
<source>Address letter</source>
<translation>Lettre d’attribution</translation>
</message>
<message>
<source>Address map book</source>
<translation>Atlas des adresses</translation>
</message>
<message>
<source>Address map book…</source>
<translation>Atlas des adresses…</translation>
</message>
<message>
<source>Address or road</source>
<translation>Adresse ou voie</translation>
</message>
<message>
<source>Address ranges</source>
<translation>Plages d’adresses</translation>
</message>
<message>
<source>Address request</source>
<translation>Demande d’adresse</translation>
</message>
<message>
<source>Address review report</source>
<translation>Rapport de révision des adresses</translation>
</message>
<message>
<source>Address with no building</source>
<translation>Adresse sans bâtiment</translation>
</message>
<message>
<source>Addressed or conflated</source>
<translation>Adressé ou apparié</translation>
</message>
<message>
<source>Addressed to</source>
<translation>Destinataire</translation>
</message>
<message>
<source>Addresses</source>
<translation>Adresses</translation>
</message>
<message>
<source>Addresses ({0})</source>
<translation>Adresses ({0})</translation>
</message>
<message>
<source>Addresses added</source>
<translation>Adresses ajoutées</translation>
</message>
<message>
<source>Addresses by owner</source>
<translation>Adresses par propriétaire</translation>
</message>
<message>
<source>Addresses changed</source>
<translation>Adresses modifiées</translation>
</message>
<message>
<source>Addresses left out</source>
<translation>Adresses omises</translation>
</message>
<message>
<source>Addresses of {name}</source>
<translation>Adresses de {name}</translation>
</message>
<message>
<source>Addresses on it</source>
<translation>Ses adresses</translation>
</message>
<message>
<source>Addresses on it that keep their numbers: {count}.</source>
<translation>Adresses qui y gardent leur numéro : {count}.</translation>
</message>
<message>
<source>Addresses on one spot</source>
<translation>Adresses superposées</translation>
</message>
<message>
<source>Addresses on the road: {count}.</source>
<translation>Adresses sur la voie : {count}.</translation>
</message>
<message>
<source>Addresses on these segments that stay in effect: {count}.</source>
<translation>Adresses de ces tronçons qui restent en vigueur : {count}.</translation>
</message>
<message>
<source>Addresses retired</source>
<translation>Adresses retirées</translation>
</message>
<message>
<source>Addresses retired with it: {count}.</source>
<translation>Adresses retirées avec elle : {count}.</translation>
</message>
<message>
<source>Addresses sent: {0:,}. Work list: {1:,}. Parcels: {2:,}. On the phone, open {3}.</source>
<translation>Adresses envoyées : {0:,}. Liste de tâches : {1:,}. Parcelles : {2:,}. Sur le téléphone, ouvrez {3}.</translation>
</message>
<message>
<source>Addresses still have the old name of {roads}.</source>
<translation>Des adresses portent encore l’ancien nom de {roads}.</translation>
</message>
<message>
<source>Addresses that change, with its units: {count}.</source>
<translation>Adresses qui changent, unités comprises : {count}.</translation>
</message>
<message>
<source>Addresses that change: {0}. Each old address is kept on record.</source>
<translation>Adresses qui changent : {0}. Chaque ancienne adresse reste au registre.</translation>
</message>
<message>
<source>Addresses that get the new name: {count}.</source>
<translation>Adresses qui prennent le nouveau nom : {count}.</translation>
</message>
<message>
<source>Addresses that the provider’s MSAG would reject or misroute</source>
<translation>Adresses que le MSAG du fournisseur rejetterait ou acheminerait mal</translation>
</message>
<message>
<source>Addresses that would change</source>
<translation>Adresses qui changeraient</translation>
</message>
<message>
<source>Addresses were not compared with their side of the road: the two layers have no community, ESN or postcode in common.</source>
<translation>Les adresses n’ont pas été comparées à leur côté de la voie : les deux couches n’ont en commun ni localité, ni ESN, ni code postal.</translation>
</message>
<message>
<source>Addresses with a comment: {count:,}. Comments may be about people, so they are sent only if you choose to.</source>
<translation>Adresses commentées : {count:,}. Les commentaires peuvent concerner des personnes; ils ne sont donc envoyés que si vous le demandez.</translation>
</message>
<message>
<source>Addresses, roads and parcels</source>
<translation>Adresses, voies et parcelles</translation>
</message>
<message>
<source>Addresses: {0:,}. Roads: {1:,}.</source>
<translation>Adresses : {0:,}. Voies : {1:,}.</translation>
</message>
<message>
<source>Addresses: {count:,}</source>
<translation>Adresses : {count:,}</translation>
</message>
<message>
<source>Addresses: {count:,}.</source>
<translation>Adresses : {count:,}.</translation>
</message>
<message>
<source>Add…</source>
<translation>Ajouter…</translation>
</message>
<message>
<source>Adjust the &amp;neighbour to match</source>
<translation>Ajuster le tronçon voisi&amp;n</translation>
</message>
<message>
<source>Adjust the next segment to match</source>
<translation>Ajuster le tronçon suivant en conséquence</translation>
</message>
<message>
<source>Adopted on</source>
<translation>Adoptées le</translation>
</message>
<message>
<source>Adopted on (by default, today)</source>
<translation>Adoptées le (par défaut, aujourd’hui)</translation>
</message>
<message>
<source>Adopted on {day}, by {name}.</source>
<translation>Adoptées le {day}, par {name}.</translation>
</message>
<message>
<source>Adopted on {day}.</source>
<translation>Adoptées le {day}.</translation>
</message>
<message>
<source>Against</source>
<translation>Contre</translation>
</message>
<message>
<source>Against the line’s direction</source>
<translation>À l’inverse du sens de la ligne</translation>
</message>
<message>
<source>Agencies notified</source>
<translation>Organismes avisés</translation>
</message>
<message>
<source>Agencies to notify</source>
<translation>Organismes à aviser</translation>
</message>
<message>
<source>Agency</source>
<translation>Organisme</translation>
</message>
<message>
<source>Agency ID</source>
<translation>Identifiant de l’organisme</translation>
</message>
<message>
<source>Agency and places</source>
<translation>Organisme et lieux</translation>
</message>
<message>
<source>Agency's domain name</source>
<translation>Nom de domaine de l’organisme</translation>
</message>
<message>
<source>Agency's domain name (example.org)</source>
<translation>Nom de domaine de l’organisme (example.org)</translation>
</message>
<message>
<source>Agriculture</source>
<translation>Agriculture</translation>
</message>
<message>
<source>Airport</source>
<translation>Aéroport</translation>
</message>
<message>
<source>Alias</source>
<translation>Autre nom</translation>
</message>
<message>
<source>Aliases and former names…</source>
<translation>Autres noms et anciens noms…</translation>
</message>
<message>
<source>Aliases: {count:,}.</source>
<translation>Autres noms : {count:,}.</translation>
</message>
<message>
<source>All</source>
<translation>Tout</translation>
</message>
<message>
<source>All communities</source>
<translation>Toutes localités</translation>
</message>
<message>
<source>All differences</source>
<translation>Toutes les différences</translation>
</message>
<message>
<source>All files</source>
<translation>Tous les fichiers</translation>
</message>
<message>
<source>All lots</source>
<translation>Tous les lots</translation>
</message>
<message>
<source>All of “{layer}” lies about {distance} or more from the roads. Its CRS ({crs}) or theirs may be set wrongly.</source>
<translation>Toute la couche « {layer} » est à environ {distance} ou plus des voies. Son SCR ({crs}) ou le leur est peut-être erroné.</translation>
</message>
<message>
<source>All open findings, and comments</source>
<translation>Tous les constats en cours, et les commentaires</translation>
</message>
<message>
<source>All roads</source>
<translation>Toutes les voies</translation>
</message>
<message>
<source>All seven required layers have rows.</source>
<translation>Les sept couches obligatoires contiennent toutes des lignes.</translation>
</message>
<message>
<source>Allow a suffix (12A) where no whole number is free</source>
<translation>Permettre un suffixe (12A) si aucun numéro entier n’est libre</translation>
</message>
<message>
<source>Allowed values</source>
<translation>Valeurs permises</translation>
</message>
<message>
<source>Along the shore of an island or lake</source>
<translation>Le long de la rive d’une île ou d’un lac</translation>
</message>
<message>
<source>Also roads that run on beyond the area</source>
<translation>Aussi les voies qui se prolongent hors du secteur</translation>
</message>
<message>
<source>Also show those of other states and provinces</source>
<translation>Afficher aussi celles des autres provinces et États</translation>
</message>
<message>
<source>Always “{0}”</source>
<translation>Toujours « {0} »</translation>
</message>
<message>
<source>Ambiguous</source>
<translation>Ambiguë</translation>
</message>
<message>
<source>Ambulance house</source>
<translation>Poste d’ambulance</translation>
</message>
<message>
<source>An ESN has 3 to 5 digits.</source>
<translation>Un ESN compte de 3 à 5 chiffres.</translation>
</message>
<message>
<source>An NGUID needs the agency. Give its internet domain name.</source>
<translation>Un NGUID exige l’organisme. Donnez son nom de domaine Internet.</translation>
</message>
<message>
<source>An address has changed since this was begun. Begin again.</source>
<translation>Une adresse a changé entre-temps. Recommencez.</translation>
</message>
<message>
<source>An address or a road, past or present, or a person</source>
<translation>Une adresse ou une voie, ancienne ou actuelle, ou une personne</translation>
</message>
<message>
<source>An address there may be wrong: {0}</source>
<translation>Une adresse y est peut-être erronée : {0}</translation>
</message>
<message>
<source>An address with several numbers would keep only one.</source>
<translation>Une adresse à plusieurs numéros n’en garderait qu’un.</translation>
</message>
<message>
<source>An address, or a lot</source>
<translation>Une adresse ou un lot</translation>
</message>
<message>
<source>An area drawn on the map</source>
<translation>Un secteur tracé sur la carte</translation>
</message>
<message>
<source>An area needs at least three corners.</source>
<translation>Un secteur doit avoir au moins trois sommets.</translation>
</message>
<message>
<source>An audit needs a layer of buildings or of parcels.</source>
<translation>Un audit exige une couche de bâtiments ou de parcelles.</translation>
</message>
<message>
<source>An exception changes no address. The finding leaves the list, no longer blocks approval or sign-off, and comes back if its address or range changes.</source>
<translation>Une exception ne change aucune adresse. Le constat quitte la liste, ne bloque plus l’approbation ni la validation, et revient si son adresse ou sa plage change.</translation>
</message>
<message>
<source>An interval is given where a rule sets one and the road’s numbers follow it.</source>
<translation>L’intervalle est indiqué si une règle en fixe un et que les numéros de la voie le suivent.</translation>
</message>
<message>
<source>An unnamed road serves {0}, such as {2}. With {1} or more, it needs a name.</source>
<translation>Une voie sans nom dessert {0}, dont le {2}. À partir de {1}, il lui faut un nom.</translation>
</message>
<message>
<source>Analysed MSAG</source>
<translation>MSAG analysé</translation>
</message>
<message>
<source>Anchored breakaway posts of aluminum or galvanized steel, 3 ft deep and 6 to 12 ft from the pavement, with the sign at least 7 ft above it.</source>
<translation>Poteaux cédant sous l’impact, ancrés, en aluminium ou en acier galvanisé, enfoncés de 3 pi, de 6 à 12 pi de la chaussée, le panneau étant à au moins 7 pi au-dessus de celle-ci.</translation>
</message>
<message>
<source>And {count} more.</source>
<translation>Et {count} de plus.</translation>
</message>
<message>
<source>Annexation or boundary change</source>
<translation>Annexion ou changement de limite</translation>
</message>
<message>
<source>Annexation or boundary change…</source>
<translation>Annexion ou changement de limite…</translation>
</message>
<message>
<source>Another QGIS is saving to {path}. Try again.</source>
<translation>Un autre QGIS enregistre dans {path}. Réessayez.</translation>
</message>
<message>
<source>Another building</source>
<translation>Un autre bâtiment</translation>
</message>
<message>
<source>Another building has the same old address.</source>
<translation>Un autre bâtiment a la même ancienne adresse.</translation>
</message>
<message>
<source>Another copy of the package has this point as “{version}”.</source>
<translation>Dans une autre copie de la trousse, ce point est « {version} ».</translation>
</message>
<message>
<source>Another export to {0} was started meanwhile.</source>
<translation>Une autre exportation vers {0} a été lancée entre-temps.</translation>
</message>
<message>
<source>Another new point took the same number.</source>
<translation>Un autre nouveau point a pris le même numéro.</translation>
</message>
<message>
<source>Another program</source>
<translation>Un autre programme</translation>
</message>
<message>
<source>Another row changes the same feature. Apply that first.</source>
<translation>Une autre ligne modifie la même entité. Appliquez-la d’abord.</translation>
</message>
<message>
<source>Another row has the NGUID {id} too.</source>
<translation>Une autre ligne a aussi le NGUID {id}.</translation>
</message>
<message>
<source>Another schema…</source>
<translation>Autre schéma…</translation>
</message>
<message>
<source>Another site had the address {0} until {1}.</source>
<translation>Un autre site a porté l’adresse {0} jusqu’au {1}.</translation>
</message>
<message>
<source>Another town or postcode</source>
<translation>Une autre ville ou un autre code postal</translation>
</message>
<message>
<source>Answer</source>
<translation>Réponse</translation>
</message>
<message>
<source>Answered</source>
<translation>Traité</translation>
</message>
<message>
<source>Anywhere</source>
<translation>N’importe où</translation>
</message>
<message>
<source>Apartment building</source>
<translation>Immeuble d’appartements</translation>
</message>
<message>
<source>Applicant</source>
<translation>Demandeur</translation>
</message>
<message>
<source>Applies to</source>
<translation>S’applique à</translation>
</message>
<message>
<source>Apply</source>
<translation>Appliquer</translation>
</message>
<message>
<source>Apply anyway</source>
<translation>Appliquer quand même</translation>
</message>
<message>
<source>Applying it approves it, in your name.</source>
<translation>En l’appliquant, vous l’approuvez en votre nom.</translation>
</message>
<message>
<source>Approval</source>
<translation>Approbation</translation>
</message>
<message>
<source>Approve</source>
<translation>Approuver</translation>
</message>
<message>
<source>Approve {what}</source>
<translation>Approuver {what}</translation>
</message>
<message>
<source>Approved</source>
<translation>Approuvée</translation>
</message>
<message>
<source>Approved names</source>
<translation>Noms approuvés</translation>
</message>
<message>
<source>Approved names…</source>
<translation>Noms approuvés…</translation>
</message>
<message>
<source>Approved, in effect from {0}</source>
<translation>Approuvée, en vigueur à compter du {0}</translation>
</message>
<message>
<source>Approved, not yet in effect</source>
<translation>Approuvées, pas encore en vigueur</translation>
</message>
<message>
<source>Approved, with no date yet</source>
<translation>Approuvée, sans date pour l’instant</translation>
</message>
<message>
<source>Approve…</source>
<translation>Approuver…</translation>
</message>
<message>
<source>Arabic numerals that contrast with the plate. Many municipalities use reflective white on blue.</source>
<translation>Chiffres arabes contrastant avec la plaque. Bien des municipalités utilisent le blanc réfléchissant sur fond bleu.</translation>
</message>
<message>
<source>Are retired too</source>
<translation>Sont retirées aussi</translation>
</message>
<message>
<source>Area</source>
<translation>Secteur</translation>
</message>
<message>
<source>Arterial</source>
<translation>Artère</translation>
</message>
<message>
<source>As in other rows with the same {0}</source>
<translation>Comme dans les autres lignes qui ont la même valeur de {0}</translation>
</message>
<message>
<source>As its nearest neighbours have it</source>
<translation>Comme ses plus proches voisins</translation>
</message>
<message>
<source>As its nearest neighbours have it, where they all agree</source>
<translation>Comme ses plus proches voisins, s’ils concordent tous</translation>
</message>
<message>
<source>As on the rest of its road</source>
<translation>Comme sur le reste de sa voie</translation>
</message>
<message>
<source>As sent</source>
<translation>À l’envoi</translation>
</message>
<message>
<source>As the post office writes it</source>
<translation>Comme l’écrit la poste</translation>
</message>
<message>
<source>As written</source>
<translation>Graphie actuelle</translation>
</message>
<message>
<source>Ask the owners for names, hold a petition, and take it to the council</source>
<translation>Demander des noms aux propriétaires, tenir une pétition et la soumettre au conseil</translation>
</message>
<message>
<source>Ask us for the height if the building stands back from the road.</source>
<translation>Demandez-nous la hauteur requise si le bâtiment est en retrait de la voie.</translation>
</message>
<message>
<source>Asked at each click</source>
<translation>Demandée à chaque clic</translation>
</message>
<message>
<source>Assessor</source>
<translation>Évaluation foncière</translation>
</message>
<message>
<source>Assign</source>
<translation>Attribuer</translation>
</message>
<message>
<source>Assign an address with a click on the map</source>
<translation>Attribuer une adresse d’un clic sur la carte</translation>
</message>
<message>
<source>Assign {0}</source>
<translation>Attribuer {0}</translation>
</message>
<message>
<source>Assigned</source>
<translation>Attribué</translation>
</message>
<message>
<source>Assigned by mistake.</source>
<translation>Attribuée par erreur.</translation>
</message>
<message>
<source>At the end</source>
<translation>À la fin</translation>
</message>
<message>
<source>At the road</source>
<translation>En bordure de la voie</translation>
</message>
<message>
<source>At the road, it goes on a delineator post, 3.5 to 4 ft high, on the left of the driveway, or on the right if it is seen better there.</source>
<translation>En bordure de la voie, il se pose sur un poteau délinéateur, de 3,5 à 4 pi du sol, à gauche de l’entrée privée, ou à droite s’il y est plus visible.</translation>
</message>
<message>
<source>At the road, put it on a gatepost or signpost on your lot, not a utility pole, at least 3.5 m from the travelled edge.</source>
<translation>En bordure de la voie, posez-le sur un poteau de barrière ou d’enseigne de votre terrain, et non sur un poteau de service public, à au moins 3,5 m du bord de la chaussée.</translation>
</message>
<message>
<source>At the road, put it on a post beside the driveway.</source>
<translation>En bordure de la voie, posez-le sur un poteau à côté de l’entrée privée.</translation>
</message>
<message>
<source>At the road, put it on a post, fence, wall or mailbox at the property line, beside the walk or driveway and above the snow.</source>
<translation>En bordure de la voie, posez-le sur un poteau, une clôture, un mur ou une boîte aux lettres à la limite du terrain, près de l’allée ou de l’entrée privée et au-dessus de la neige.</translation>
</message>
<message>
<source>At the road, put it on a post, fence, wall or mailbox at the property line, beside the walk or driveway.</source>
<translation>En bordure de la voie, posez-le sur un poteau, une clôture, un mur ou une boîte aux lettres à la limite du terrain, près de l’allée ou de l’entrée privée.</translation>
</message>
<message>
<source>Attach a document</source>
<translation>Joindre un document</translation>
</message>
<message>
<source>Attach a document…</source>
<translation>Joindre un document…</translation>
</message>
<message>
<source>Attribute</source>
<translation>Champ</translation>
</message>
<message>
<source>Audit</source>
<translation>Audit</translation>
</message>
<message>
<source>Audit buildings and parcels</source>
<translation>Auditer les bâtiments et les parcelles</translation>
</message>
<message>
<source>Auditing</source>
<translation>Audit en cours</translation>
</message>
<message>
<source>Audit…</source>
<translation>Audit…</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<source>Automatic: the likeliest road</source>
<translation>Automatique : la voie la plus probable</translation>
</message>
<message>
<source>Back</source>
<translation>Précédent</translation>
</message>
<message>
<source>Background</source>
<translation>Fond de carte</translation>
</message>
<message>
<source>Background layers, the first on top</source>
<translation>Couches de fond, la première sur le dessus</translation>
</message>
<message>
<source>Background: {layers}</source>
<translation>Fond de carte : {layers}</translation>
</message>
<message>
<source>Bad geometry</source>
<translation>Géométrie incorrecte</translation>
</message>
<message>
<source>Barn</source>
<translation>Grange</translation>
</message>
<message>
<source>Base name</source>
<translation>Nom spécifique</translation>
</message>
<message>
<source>Base name, as in the MSAG</source>
<translation>Nom spécifique, comme dans le MSAG</translation>
</message>
<message>
<source>Basis</source>
<translation>Base</translation>
</message>
<message>
<source>Becomes</source>
<translation>Devient</translation>
</message>
<message>
<source>Before</source>
<translation>Avant</translation>
</message>
<message>
<source>Before a conversion: tell every owner what is coming, and why.</source>
<translation>Avant une conversion : annoncer à chaque propriétaire ce qui s’en vient, et pourquoi.</translation>
</message>
<message>
<source>Before you write to anyone</source>
<translation>Avant d’écrire à qui que ce soit</translation>
</message>
<message>
<source>Begin a case for a lane that is in no layer yet</source>
<translation>Ouvrir un dossier pour un chemin qui n’est encore dans aucune couche</translation>
</message>
<message>
<source>Begin and end the line on {road}.</source>
<translation>Commencez et terminez la ligne sur {road}.</translation>
</message>
<message>
<source>Begin the line at an end of {road}.</source>
<translation>Commencez la ligne à un bout de {road}.</translation>
</message>
<message>
<source>Begin the next report where this one ends</source>
<translation>Commencer le prochain rapport là où finit celui-ci</translation>
</message>
<message>
<source>Better</source>
<translation>Mieux</translation>
</message>
<message>
<source>Between two days</source>
<translation>Entre deux dates</translation>
</message>
<message>
<source>Between two points on the map…</source>
<translation>Entre deux points de la carte…</translation>
</message>
<message>
<source>Black on white</source>
<translation>Noir sur blanc</translation>
</message>
<message>
<source>Blade</source>
<translation>Plaque</translation>
</message>
<message>
<source>Blades</source>
<translation>Plaques</translation>
</message>
<message>
<source>Blades 24, 30, 36 or 42 in long. Only the suffix and direction are abbreviated.</source>
<translation>Plaques de 24, 30, 36 ou 42 po de long. Seuls le type de voie et l’orientation sont abrégés.</translation>
</message>
<message>
<source>Blades from 10 by 24 in to 20 by 54 in.</source>
<translation>Plaques de 10 sur 24 po à 20 sur 54 po.</translation>
</message>
<message>
<source>Blank</source>
<translation>Vide</translation>
</message>
<message>
<source>Blank rows and post office boxes, which are not counted: {count:,}.</source>
<translation>Lignes vides et cases postales, qui ne sont pas comptées : {count:,}.</translation>
</message>
<message>
<source>Bldg {0}</source>
<translation>Bât. {0}</translation>
</message>
<message>
<source>Both</source>
<translation>Les deux</translation>
</message>
<message>
<source>Both places must agree to it.</source>
<translation>Les deux localités doivent y consentir.</translation>
</message>
<message>
<source>Both sides</source>
<translation>Les deux côtés</translation>
</message>
<message>
<source>Both sides are even.</source>
<translation>Les deux côtés sont pairs.</translation>
</message>
<message>
<source>Both sides are odd.</source>
<translation>Les deux côtés sont impairs.</translation>
</message>
<message>
<source>Both ways</source>
<translation>Double sens</translation>
</message>
<message>
<source>Both you and a neighbour cover these {area}.</source>
<translation>Votre territoire et un territoire voisin couvrent tous deux cette superficie de {area}.</translation>
</message>
<message>
<source>Boundaries</source>
<translation>Limites</translation>
</message>
<message>
<source>Boundary gaps</source>
<translation>Vides entre les limites</translation>
</message>
<message>
<source>Boundary overlaps</source>
<translation>Chevauchements de limites</translation>
</message>
<message>
<source>Box</source>
<translation>Case postale</translation>
</message>
<message>
<source>Bridge</source>
<translation>Pont</translation>
</message>
<message>
<source>Bridge on {road}</source>
<translation>Pont sur {road}</translation>
</message>
<message>
<source>Bridge {length} long</source>
<translation>Pont de {length} de long</translation>
</message>
<message>
<source>Bridges</source>
<translation>Ponts</translation>
</message>
<message>
<source>British Columbia (names only)</source>
<translation>Colombie-Britannique (noms seulement)</translation>
</message>
<message>
<source>Broken link</source>
<translation>Lien rompu</translation>
</message>
<message>
<source>Building</source>
<translation>Bâtiment</translation>
</message>
<message>
<source>Building name</source>
<translation>Nom du bâtiment</translation>
</message>
<message>
<source>Building permit here…</source>
<translation>Permis de construction ici…</translation>
</message>
<message>
<source>Building permit…</source>
<translation>Permis de construction…</translation>
</message>
<message>
<source>Building with no address</source>
<translation>Bâtiment sans adresse</translation>
</message>
<message>
<source>Building {fid}</source>
<translation>Bâtiment {fid}</translation>
</message>
<message>
<source>Buildings</source>
<translation>Bâtiments</translation>
</message>
<message>
<source>Build…</source>
<translation>Construire…</translation>
</message>
<message>
<source>Business</source>
<translation>Commerce</translation>
</message>
<message>
<source>By</source>
<translation>Par</translation>
</message>
<message>
<source>By a grid over the town</source>
<translation>Selon un quadrillage de la municipalité</translation>
</message>
<message>
<source>By check</source>
<translation>Par contrôle</translation>
</message>
<message>
<source>By distance along the road</source>
<translation>Selon la distance le long de la voie</translation>
</message>
<message>
<source>By distance from the start of the road</source>
<translation>Selon la distance depuis le début de la voie</translation>
</message>
<message>
<source>By our map, the building is about {distance} from {edge}.</source>
<translation>Selon notre carte, le bâtiment est à environ {distance} {edge}.</translation>
</message>
<message>
<source>By our map, the building is about {distance} from {edge}. Past {limit}, the number must be posted at the road.</source>
<translation>Selon notre carte, le bâtiment est à environ {distance} {edge}. Au-delà de {limit}, le numéro doit être affiché en bordure de la voie.</translation>
</message>
<message>
<source>By road</source>
<translation>Par voie</translation>
</message>
<message>
<source>CRS</source>
<translation>SCR</translation>
</message>
<message>
<source>CRS of X and Y</source>
<translation>SCR de X et Y</translation>
</message>
<message>
<source>CRS of the columns X and Y</source>
<translation>SCR des colonnes X et Y</translation>
</message>
<message>
<source>CRS, if there are no roads</source>
<translation>SCR, s’il n’y a pas de voies</translation>
</message>
<message>
<source>Call Dig Safe before setting a post.</source>
<translation>Appelez Dig Safe avant de planter un poteau.</translation>
</message>
<message>
<source>Call Miss Utility of West Virginia between 48 hours and 10 working days before digging.</source>
<translation>Appelez Miss Utility of West Virginia de 48 heures à 10 jours ouvrables avant de creuser.</translation>
</message>
<message>
<source>Camp or bungalow</source>
<translation>Camp ou bungalow</translation>
</message>
<message>
<source>Camp or seasonal home</source>
<translation>Camp ou chalet</translation>
</message>
<message>
<source>Campground</source>
<translation>Terrain de camping</translation>
</message>
<message>
<source>Canada (general)</source>
<translation>Canada (norme générale)</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Candidate</source>
<translation>Candidat</translation>
</message>
<message>
<source>Cannot make {0}: {1}</source>
<translation>Impossible de créer {0} : {1}</translation>
</message>
<message>
<source>Cannot read the field package {0}: {1}</source>
<translation>Impossible de lire la trousse de terrain {0} : {1}</translation>
</message>
<message>
<source>Cannot read the standard {0}. {1}</source>
<translation>Impossible de lire la norme {0}. {1}</translation>
</message>
<message>
<source>Cannot read {0}: {1}.</source>
<translation>Impossible de lire {0} : {1}.</translation>
</message>
<message>
<source>Cannot read “{0}” in FIELDS. Write it like roads.name=LABEL.</source>
<translation>Impossible de lire « {0} » dans FIELDS. Écrivez-le sous la forme roads.name=LABEL.</translation>
</message>
<message>
<source>Cannot read “{entry}” in STATUSES. After a word and =, write one of: {all}.</source>
<translation>Impossible de lire « {entry} » dans STATUSES. Après un mot et =, écrivez l’une de ces valeurs : {all}.</translation>
</message>
<message>
<source>Cannot tell which column of {file} holds {what}. Choose it from: {columns}.</source>
<translation>Impossible de savoir quelle colonne de {file} contient {what}. Choisissez-la parmi : {columns}.</translation>
</message>
<message>
<source>Cannot tell which field of “{0}” holds {1}. The candidates are: {2}. {3}</source>
<translation>Impossible de savoir quel champ de « {0} » contient {1}. Champs possibles : {2}. {3}</translation>
</message>
<message>
<source>Cannot tell which field of “{layer}” holds the agency's name. Call that field Agency or DsplayName.</source>
<translation>Impossible de savoir quel champ de « {layer} » contient le nom de l’organisme. Nommez ce champ Agency ou DsplayName.</translation>
</message>
<message>
<source>Cannot use the address book {0}: {1}</source>
<translation>Impossible d’utiliser le registre d’adresses {0} : {1}</translation>
</message>
<message>
<source>Capitals 6 in high, small letters 4.5 in, and 3 in for a suffix or direction, on a blade 9 in high.</source>
<translation>Majuscules de 6 po de haut, minuscules de 4,5 po, et 3 po pour le type de voie ou l’orientation, sur une plaque de 9 po de haut.</translation>
</message>
<message>
<source>Capitals at least 3 in high. The Division of Highways allows 2 in on a local service route posted under 35 mph.</source>
<translation>Majuscules d’au moins 3 po de haut. La Division of Highways permet 2 po sur une route de desserte locale où la limite est inférieure à 35 mi/h.</translation>
</message>
<message>
<source>Capitals at least 6 in high, small letters 4.5 in, and an abbreviated road type 3 in.</source>
<translation>Majuscules d’au moins 6 po de haut, minuscules de 4,5 po, et 3 po pour un type de voie abrégé.</translation>
</message>
<message>
<source>Card</source>
<translation>Fiche</translation>
</message>
<message>
<source>Carried or refused</source>
<translation>Adoptée ou rejetée</translation>
</message>
<message>
<source>Cases</source>
<translation>Dossiers</translation>
</message>
<message>
<source>Cemetery</source>
<translation>Cimetière</translation>
</message>
<message>
<source>Centre</source>
<translation>Centre</translation>
</message>
<message>
<source>Centrelines, address points and boundaries in NENA's data model.</source>
<translation>Axes de voie, points d’adresse et limites dans le modèle de données de la NENA.</translation>
</message>
<message>
<source>Certainly the same name, and ticked: {sure}. For you to check: {doubtful}. Double-click a new spelling to change it.</source>
<translation>Sûrement le même nom, et cochées : {sure}. À vérifier : {doubtful}. Double-cliquez sur une nouvelle graphie pour la changer.</translation>
</message>
<message>
<source>Change</source>
<translation>Modifier</translation>
</message>
<message>
<source>Change anyway</source>
<translation>Modifier quand même</translation>
</message>
<message>
<source>Change its unit too</source>
<translation>Modifier aussi son unité</translation>
</message>
<message>
<source>Change its units too ({0})</source>
<translation>Modifier aussi ses unités ({0})</translation>
</message>
<message>
<source>Change its {count} units too</source>
<translation>Modifier aussi ses {count} unités</translation>
</message>
<message>
<source>Change proposed</source>
<translation>Changement proposé</translation>
</message>
<message>
<source>Change report</source>
<translation>Rapport des changements</translation>
</message>
<message>
<source>Change report…</source>
<translation>Rapport des changements…</translation>
</message>
<message>
<source>Change settings…</source>
<translation>Modifier les paramètres…</translation>
</message>
<message>
<source>Change the interval here</source>
<translation>Changer l’intervalle ici</translation>
</message>
<message>
<source>Change the interval here…</source>
<translation>Changer l’intervalle ici…</translation>
</message>
<message>
<source>Change the interval on {0}</source>
<translation>Changer l’intervalle sur {0}</translation>
</message>
<message>
<source>Change the rest of the building too ({0})</source>
<translation>Modifier aussi le reste du bâtiment ({0})</translation>
</message>
<message>
<source>Change the road's name from {old} to {new}</source>
<translation>Remplacer le nom de la voie {old} par {new}</translation>
</message>
<message>
<source>Change {old} to {new}</source>
<translation>Remplacer {old} par {new}</translation>
</message>
<message>
<source>Changed</source>
<translation>Modifiée</translation>
</message>
<message>
<source>Changed again since it was imported.</source>
<translation>Modifié de nouveau depuis son importation.</translation>
</message>
<message>
<source>Changed by two crews.</source>
<translation>Modifié par deux équipes.</translation>
</message>
<message>
<source>Changed in the field, and retired in the office.</source>
<translation>Modifiée sur le terrain, et retirée au bureau.</translation>
</message>
<message>
<source>Changed on both sides.</source>
<translation>Modifiée de part et d’autre.</translation>
</message>
<message>
<source>Changed or visited in the field, and deleted in the office.</source>
<translation>Modifiée ou visitée sur le terrain, et supprimée au bureau.</translation>
</message>
<message>
<source>Changed since sign-off</source>
<translation>Modifiée depuis la validation</translation>
</message>
<message>
<source>Changed.</source>
<translation>Modifiée.</translation>
</message>
<message>
<source>Changed: {old} → {new}</source>
<translation>Modification : {old} → {new}</translation>
</message>
<message>
<source>Changes</source>
<translation>Changements</translation>
</message>
<message>
<source>Changes since the package of {day}</source>
<translation>Changements depuis le dossier du {day}</translation>
</message>
<message>
<source>Changes since {0}. Addresses: {1:,}. Roads: {2:,}.</source>
<translation>Changements depuis le {0}. Adresses : {1:,}. Voies : {2:,}.</translation>
</message>
<message>
<source>Changes take effect at once.</source>
<translation>Les changements entrent en vigueur aussitôt.</translation>
</message>
<message>
<source>Changes to the roads since {day}</source>
<translation>Changements aux voies depuis le {day}</translation>
</message>
<message>
<source>Changes wait for approval</source>
<translation>Soumettre les changements à l’approbation</translation>
</message>
<message>
<source>Changes wait for approval.</source>
<translation>Les changements doivent être approuvés.</translation>
</message>
<message>
<source>Changes waiting for approval</source>
<translation>Changements en attente d’approbation</translation>
</message>
<message>
<source>Change…</source>
<translation>Modifier…</translation>
</message>
<message>
<source>Characters</source>
<translation>Caractères</translation>
</message>
<message>
<source>Characters that a name should not have</source>
<translation>Caractères à éviter dans un nom</translation>
</message>
<message>
<source>Check</source>
<translation>Contrôle</translation>
</message>
<message>
<source>Check MSAG names (British Columbia)</source>
<translation>Contrôler les noms du MSAG (Colombie-Britannique)</translation>
</message>
<message>
<source>Check addresses and roads</source>
<translation>Contrôler les adresses et les voies</translation>
</message>
<message>
<source>Check everything again</source>
<translation>Tout contrôler de nouveau</translation>
</message>
<message>
<source>Check its file or connection, reload the layer, and try again.</source>
<translation>Vérifiez son fichier ou sa connexion, rechargez la couche et réessayez.</translation>
</message>
<message>
<source>Check that it needs an address.</source>
<translation>Vérifiez s’il lui faut une adresse.</translation>
</message>
<message>
<source>Check the 9-1-1 provider's rows and zones against your roads, and sign.</source>
<translation>Comparer à vos voies les lignes et les zones du fournisseur 9-1-1, puis signer.</translation>
</message>
<message>
<source>Check the fields for the road's name, under Fields.</source>
<translation>Vérifiez les champs du nom de la voie, sous Champs.</translation>
</message>
<message>
<source>Check the owners, and ask them for names.</source>
<translation>Vérifiez les propriétaires et demandez-leur des noms.</translation>
</message>
<message>
<source>Check the spelling and the type, and that the name runs its whole length.</source>
<translation>Vérifiez la graphie et le type, et que le nom vaut sur toute sa longueur.</translation>
</message>
<message>
<source>Check the units against the doors.</source>
<translation>Vérifiez les unités d’après les portes.</translation>
</message>
<message>
<source>Check these for every road in the index. Mark each mistake on the map, and describe it on the correction form.</source>
<translation>Vérifiez ces points pour chaque voie de l’index. Marquez chaque erreur sur la carte, et décrivez-la sur le formulaire de correction.</translation>
</message>
<message>
<source>Check these yourself:</source>
<translation>À vérifier vous-même :</translation>
</message>
<message>
<source>Check who is affected. Each owner gets one letter, and has one vote.</source>
<translation>Vérifiez qui est touché. Chaque propriétaire reçoit une lettre et a un vote.</translation>
</message>
<message>
<source>Checked</source>
<translation>Vérifié</translation>
</message>
<message>
<source>Checked on the ground, and correct</source>
<translation>Vérifié sur place, et exact</translation>
</message>
<message>
<source>Checking addresses and roads</source>
<translation>Contrôle des adresses et des voies</translation>
</message>
<message>
<source>Checking the edit</source>
<translation>Contrôle de la modification</translation>
</message>
<message>
<source>Checking the ticked rows</source>
<translation>Contrôle des lignes cochées</translation>
</message>
<message>
<source>Checking {name}</source>
<translation>Contrôle de {name}</translation>
</message>
<message>
<source>Checking…</source>
<translation>Contrôle en cours…</translation>
</message>
<message>
<source>Checklist</source>
<translation>Liste de révision</translation>
</message>
<message>
<source>Checks that did not run</source>
<translation>Contrôles non exécutés</translation>
</message>
<message>
<source>Choose a CRS for the address book.</source>
<translation>Choisissez un SCR pour le registre d’adresses.</translation>
</message>
<message>
<source>Choose a file.</source>
<translation>Choisissez un fichier.</translation>
</message>
<message>
<source>Choose a folder.</source>
<translation>Choisissez un dossier.</translation>
</message>
<message>
<source>Choose a layer.</source>
<translation>Choisissez une couche.</translation>
</message>
<message>
<source>Choose a picture…</source>
<translation>Choisir une image…</translation>
</message>
<message>
<source>Choose a road first.</source>
<translation>Choisissez d’abord une voie.</translation>
</message>
<message>
<source>Choose a road from the list.</source>
<translation>Choisissez une voie dans la liste.</translation>
</message>
<message>
<source>Choose a road.</source>
<translation>Choisissez une voie.</translation>
</message>
<message>
<source>Choose a standard.</source>
<translation>Choisissez une norme.</translation>
</message>
<message>
<source>Choose another copy of your addresses or roads, such as the state's.</source>
<translation>Choisissez une autre copie de vos adresses ou de vos voies, comme celle de l’État.</translation>
</message>
<message>
<source>Choose at least one field. The road layer needs a field for it too.</source>
<translation>Choisissez au moins un champ. La couche des voies doit aussi avoir un champ correspondant.</translation>
</message>
<message>
<source>Choose at least two segments to merge.</source>
<translation>Choisissez au moins deux tronçons à fusionner.</translation>
</message>
<message>
<source>Choose either a file or a folder of photographs.</source>
<translation>Choisissez soit un fichier, soit un dossier de photos.</translation>
</message>
<message>
<source>Choose it under Columns.</source>
<translation>Choisissez-la sous Colonnes.</translation>
</message>
<message>
<source>Choose it under Fields.</source>
<translation>Choisissez-le sous Champs.</translation>
</message>
<message>
<source>Choose its road.</source>
<translation>Choisissez sa voie.</translation>
</message>
<message>
<source>Choose separate files for the addresses and the roads.</source>
<translation>Choisissez des fichiers distincts pour les adresses et les voies.</translation>
</message>
<message>
<source>Choose the county.</source>
<translation>Choisissez le comté.</translation>
</message>
<message>
<source>Choose the file.</source>
<translation>Choisissez le fichier.</translation>
</message>
<message>
<source>Choose the layer of lots.</source>
<translation>Choisissez la couche des lots.</translation>
</message>
<message>
<source>Choose the recipient's empty template.</source>
<translation>Choisissez le gabarit vide du destinataire.</translation>
</message>
<message>
<source>Choose the road and address layers first.</source>
<translation>Choisissez d’abord les couches des voies et des adresses.</translation>
</message>
<message>
<source>Choose the road layer, or make a new address book.</source>
<translation>Choisissez la couche des voies, ou créez un registre d’adresses.</translation>
</message>
<message>
<source>Choose what the status “{word}” means. If {field} does not say what is in effect, clear the status under Fields.</source>
<translation>Choisissez ce que signifie le statut « {word} ». Si {field} n’indique pas ce qui est en vigueur, effacez le statut sous Champs.</translation>
</message>
<message>
<source>Choose where to save it.</source>
<translation>Choisissez où l’enregistrer.</translation>
</message>
<message>
<source>Choose where to save the mapping.</source>
<translation>Choisissez où enregistrer la correspondance.</translation>
</message>
<message>
<source>Choose where you measured from.</source>
<translation>Choisissez le point de départ de la mesure.</translation>
</message>
<message>
<source>Choose…</source>
<translation>Choisir…</translation>
</message>
<message>
<source>Church</source>
<translation>Église</translation>
</message>
<message>
<source>Civic Addressing</source>
<translation>Adressage municipal</translation>
</message>
<message>
<source>Civic Addressing manual</source>
<translation>Manuel d’Adressage municipal</translation>
</message>
<message>
<source>Civic Addressing settings</source>
<translation>Paramètres d’Adressage municipal</translation>
</message>
<message>
<source>Civic address changes</source>
<translation>Changements d’adresses municipales</translation>
</message>
<message>
<source>Civic address changes, {day}</source>
<translation>Changements d’adresses municipales, {day}</translation>
</message>
<message>
<source>Class</source>
<translation>Classe</translation>
</message>
<message>
<source>Clear entrance</source>
<translation>Effacer l’accès</translation>
</message>
<message>
<source>Clear its ranges</source>
<translation>Effacer ses plages</translation>
</message>
<message>
<source>Clear the entrance</source>
<translation>Effacer le point d’accès</translation>
</message>
<message>
<source>Clear the lock</source>
<translation>Lever le verrou</translation>
</message>
<message>
<source>Clear the steps</source>
<translation>Effacer les étapes</translation>
</message>
<message>
<source>Clerk</source>
<translation>Greffier</translation>
</message>
<message>
<source>Clic&amp;k on (G)</source>
<translation>Cli&amp;quer sur (G)</translation>
</message>
<message>
<source>Click a building. Type to give it another number. Shift+click to check first.</source>
<translation>Cliquez sur un bâtiment. Tapez pour lui donner un autre numéro. Maj+clic pour vérifier d’abord.</translation>
</message>
<message>
<source>Click a document first.</source>
<translation>Cliquez d’abord sur un document.</translation>
</message>
<message>
<source>Click a name first.</source>
<translation>Cliquez d’abord sur un nom.</translation>
</message>
<message>
<source>Click a row to see it on the map. Double-click a sign to open it.</source>
<translation>Cliquez sur une ligne pour la voir sur la carte. Double-cliquez sur un panneau pour l’ouvrir.</translation>
</message>
<message>
<source>Click a segment, and type its ranges beside it.</source>
<translation>Cliquez sur un tronçon, et tapez ses plages à côté.</translation>
</message>
<message>
<source>Click along the driveway. Right-click or press Enter to finish.</source>
<translation>Cliquez le long de l’entrée privée. Clic droit ou Entrée pour terminer.</translation>
</message>
<message>
<source>Click along the lane, from the road. Right-click or press Enter to finish.</source>
<translation>Cliquez le long du chemin, à partir de la voie. Clic droit ou Entrée pour terminer.</translation>
</message>
<message>
<source>Click along the new road. Right-click to finish, or press Esc to cancel.</source>
<translation>Cliquez le long de la nouvelle voie. Clic droit pour terminer, Échap pour annuler.</translation>
</message>
<message>
<source>Click an address on the map, and print the letter that confirms it.</source>
<translation>Cliquer sur une adresse de la carte et imprimer la lettre qui la confirme.</translation>
</message>
<message>
<source>Click an address or a road to see it here, and to change it.</source>
<translation>Cliquez sur une adresse ou une voie pour la voir ici et la modifier.</translation>
</message>
<message>
<source>Click an address to add it to the road, or a circled one to remove it.</source>
<translation>Cliquez sur une adresse pour l’ajouter à la voie, ou sur une adresse encerclée pour l’enlever.</translation>
</message>
<message>
<source>Click an owner first.</source>
<translation>Cliquez d’abord sur un propriétaire.</translation>
</message>
<message>
<source>Click around the area to be transferred. Right-click or press Enter to finish.</source>
<translation>Cliquez autour du secteur à transférer. Clic droit ou Entrée pour terminer.</translation>
</message>
<message>
<source>Click both ends of the stretch on the map.</source>
<translation>Cliquez sur les deux bouts de la section dans la carte.</translation>
</message>
<message>
<source>Click each corner of the area. Right-click to finish, or press Esc to cancel.</source>
<translation>Cliquez sur chaque sommet du secteur. Clic droit pour terminer, Échap pour annuler.</translation>
</message>
<message>
<source>Click each unit or lot of {0}. Press Esc to finish.</source>
<translation>Cliquez sur chaque unité ou lot du {0}. Échap pour terminer.</translation>
</message>
<message>
<source>Click from an end of {road} along the new part. Right-click or press Enter to finish.</source>
<translation>Cliquez à un bout de {road}, puis le long de la nouvelle partie. Clic droit ou Entrée pour terminer.</translation>
</message>
<message>
<source>Click its other end.</source>
<translation>Cliquez sur l’autre bout.</translation>
</message>
<message>
<source>Click one end of the stretch.</source>
<translation>Cliquez sur un bout de la section.</translation>
</message>
<message>
<source>Click the address that gets the units, or the place for a new one.</source>
<translation>Cliquez sur l’adresse qui reçoit les unités, ou à l’emplacement d’une nouvelle.</translation>
</message>
<message>
<source>Click the address that the letter is about.</source>
<translation>Cliquez sur l’adresse visée par la lettre.</translation>
</message>
<message>
<source>Click the address whose owner is to be told.</source>
<translation>Cliquez sur l’adresse dont il faut aviser le propriétaire.</translation>
</message>
<message>
<source>Click the address, or the place, that the report is about.</source>
<translation>Cliquez sur l’adresse ou sur l’endroit visé par le signalement.</translation>
</message>
<message>
<source>Click the building at {address}.</source>
<translation>Cliquez sur le bâtiment situé au {address}.</translation>
</message>
<message>
<source>Click the centre of numbering. Numbers rise away from it, and a grid starts there.</source>
<translation>Cliquez sur le centre de numérotation. Les numéros croissent à partir de ce point, et un quadrillage y commence.</translation>
</message>
<message>
<source>Click the end of the road from which its numbers should rise.</source>
<translation>Cliquez sur le bout de la voie à partir duquel ses numéros doivent croître.</translation>
</message>
<message>
<source>Click the first of two segments.</source>
<translation>Cliquez sur le premier des deux tronçons.</translation>
</message>
<message>
<source>Click the line to flip. No address changes.</source>
<translation>Cliquez sur la ligne à retourner. Aucune adresse ne change.</translation>
</message>
<message>
<source>Click the other door.</source>
<translation>Cliquez sur l’autre porte.</translation>
</message>
<message>
<source>Click the owners who gave this answer. Ctrl adds another.</source>
<translation>Cliquez sur les propriétaires qui ont donné cette réponse. Ctrl pour en ajouter un.</translation>
</message>
<message>
<source>Click the segment to merge it with.</source>
<translation>Cliquez sur le tronçon avec lequel le fusionner.</translation>
</message>
<message>
<source>Click the shared driveway.</source>
<translation>Cliquez sur l’entrée privée commune.</translation>
</message>
<message>
<source>Click the stretch of {road} whose interval should change.</source>
<translation>Cliquez sur la section de {road} dont l’intervalle doit changer.</translation>
</message>
<message>
<source>Click the unnamed lane or shared driveway to name, or the road to rename.</source>
<translation>Cliquez sur le chemin sans nom ou l’entrée privée commune à nommer, ou sur la voie à renommer.</translation>
</message>
<message>
<source>Click to open its card.</source>
<translation>Cliquez pour ouvrir sa fiche.</translation>
</message>
<message>
<source>Click where it really is. You then choose whether it keeps its number.</source>
<translation>Cliquez à son emplacement réel. Vous choisirez ensuite si l’adresse garde son numéro.</translation>
</message>
<message>
<source>Click where it should be split.</source>
<translation>Cliquez là où il faut le scinder.</translation>
</message>
<message>
<source>Click where its driveway meets the road. You then choose whether it keeps its number.</source>
<translation>Cliquez là où son entrée privée rejoint la voie. Vous choisirez ensuite si l’adresse garde son numéro.</translation>
</message>
<message>
<source>Click where the building at {address} stands.</source>
<translation>Cliquez à l’emplacement du bâtiment du {address}.</translation>
</message>
<message>
<source>Click where the building stands, if it is not at the circle on the map.</source>
<translation>Cliquez à l’emplacement du bâtiment, s’il n’est pas au cercle sur la carte.</translation>
</message>
<message>
<source>Click where the building stands, or search for a parcel ID or an owner.</source>
<translation>Cliquez à l’emplacement du bâtiment, ou cherchez un identifiant de parcelle ou un propriétaire.</translation>
</message>
<message>
<source>Click where the comment belongs.</source>
<translation>Cliquez à l’endroit visé par le commentaire.</translation>
</message>
<message>
<source>Click where the driveway meets the road.</source>
<translation>Cliquez là où l’entrée privée rejoint la voie.</translation>
</message>
<message>
<source>Click where the driveway of {address} meets the road.</source>
<translation>Cliquez là où l’entrée privée du {address} rejoint la voie.</translation>
</message>
<message>
<source>Click where the driveway of {site} meets the road.</source>
<translation>Cliquez là où l’entrée privée de {site} rejoint la voie.</translation>
</message>
<message>
<source>Click where the missing building stands.</source>
<translation>Cliquez à l’emplacement du bâtiment manquant.</translation>
</message>
<message>
<source>Click where the new course leaves {road}, along it, and where it comes back. Right-click or press Enter to finish.</source>
<translation>Cliquez là où le nouveau tracé quitte {road}, le long de ce tracé, puis là où il rejoint la voie. Clic droit ou Entrée pour terminer.</translation>
</message>
<message>
<source>Click where the segment should be split.</source>
<translation>Cliquez là où le tronçon doit être scindé.</translation>
</message>
<message>
<source>Click where the sign stands.</source>
<translation>Cliquez à l’emplacement du panneau.</translation>
</message>
<message>
<source>Click where {0} should begin. Now: {1}</source>
<translation>Cliquez là où {0} doit commencer. Actuellement : {1}</translation>
</message>
<message>
<source>Click where {site} really is.</source>
<translation>Cliquez à l’emplacement réel de {site}.</translation>
</message>
<message>
<source>Close</source>
<translation>Fermer</translation>
</message>
<message>
<source>Close a discrepancy</source>
<translation>Clore une anomalie</translation>
</message>
<message>
<source>Close it</source>
<translation>Clore</translation>
</message>
<message>
<source>Close it…</source>
<translation>Clore…</translation>
</message>
<message>
<source>Close the case</source>
<translation>Clore le dossier</translation>
</message>
<message>
<source>Close the case.</source>
<translation>Il reste à clore le dossier.</translation>
</message>
<message>
<source>Close the road…</source>
<translation>Fermer la voie…</translation>
</message>
<message>
<source>Close {road}</source>
<translation>Fermer {road}</translation>
</message>
<message>
<source>Closed from</source>
<translation>Fermée à compter du</translation>
</message>
<message>
<source>Closed without a name.</source>
<translation>Clos sans nom retenu.</translation>
</message>
<message>
<source>Closed without naming the road.</source>
<translation>Clos sans que la voie soit nommée.</translation>
</message>
<message>
<source>Closed.</source>
<translation>Clos.</translation>
</message>
<message>
<source>Closed. {outcome}.</source>
<translation>Close. {outcome}.</translation>
</message>
<message>
<source>Closes this, and shows each test’s findings.</source>
<translation>Ferme cette fenêtre, et affiche les constats de chaque test.</translation>
</message>
<message>
<source>Colleagues' changes will not be shown until you next save. {cause}</source>
<translation>Les changements de vos collègues ne paraîtront qu’à votre prochain enregistrement. {cause}</translation>
</message>
<message>
<source>Collector</source>
<translation>Collectrice</translation>
</message>
<message>
<source>Collector road</source>
<translation>Voie collectrice</translation>
</message>
<message>
<source>Colours</source>
<translation>Couleurs</translation>
</message>
<message>
<source>Column</source>
<translation>Colonne</translation>
</message>
<message>
<source>Column rules</source>
<translation>Règles de colonne</translation>
</message>
<message>
<source>Columns</source>
<translation>Colonnes</translation>
</message>
<message>
<source>Columns of the MSAG, where the guess is wrong (from=Low; name=Street)</source>
<translation>Colonnes du MSAG, si elles sont mal reconnues (from=Début; name=Rue)</translation>
</message>
<message>
<source>Columns of the list, where the guess is wrong (id=Lot; mailing=Address)</source>
<translation>Colonnes de la liste, si elles sont mal reconnues (id=Lot; mailing=Adresse)</translation>
</message>
<message>
<source>Columns of the telephone list, where the guess is wrong (number=House)</source>
<translation>Colonnes de la liste téléphonique, si elles sont mal reconnues (number=Numéro)</translation>
</message>
<message>
<source>Columns of {layer}</source>
<translation>Colonnes de {layer}</translation>
</message>
<message>
<source>Columns of {list}, where the guess is wrong (id=Code; community=Name)</source>
<translation>Colonnes de {list}, si elles sont mal reconnues (id=Code; community=Nom)</translation>
</message>
<message>
<source>Columns, where the guess is wrong (name=Street; from=Low)</source>
<translation>Colonnes, si elles sont mal reconnues (name=Rue; from=Début)</translation>
</message>
<message>
<source>Columns, where the guess is wrong (number=House; name=Street)</source>
<translation>Colonnes, si elles sont mal reconnues (number=Numéro; name=Rue)</translation>
</message>
<message>
<source>Columns…</source>
<translation>Colonnes…</translation>
</message>
<message>
<source>Comment</source>
<translation>Commentaire</translation>
</message>
<message>
<source>Comments</source>
<translation>Commentaires</translation>
</message>
<message>
<source>Comments ({count} open)</source>
<translation>Commentaires ({count} à régler)</translation>
</message>
<message>
<source>Commercial</source>
<translation>Commercial</translation>
</message>
<message>
<source>Commercial farm</source>
<translation>Ferme commerciale</translation>
</message>
<message>
<source>Committee</source>
<translation>Comité</translation>
</message>
<message>
<source>Community</source>
<translation>Localité</translation>
</message>
<message>
<source>Community, where the roads have none</source>
<translation>Localité, si les voies n’en ont pas</translation>
</message>
<message>
<source>Companion file</source>
<translation>Fichier compagnon</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparer</translation>
</message>
<message>
<source>Compare it with the base map, and draw any road or stretch that is missing.</source>
<translation>Comparez-la au fond de carte, et tracez toute voie ou section manquante.</translation>
</message>
<message>
<source>Compare two editions</source>
<translation>Comparer deux éditions</translation>
</message>
<message>
<source>Compare with an MSAG</source>
<translation>Comparer à un MSAG</translation>
</message>
<message>
<source>Compare with an MSAG…</source>
<translation>Comparer à un MSAG…</translation>
</message>
<message>
<source>Compare with another edition</source>
<translation>Comparer avec une autre édition</translation>
</message>
<message>
<source>Compare with another edition…</source>
<translation>Comparer avec une autre édition…</translation>
</message>
<message>
<source>Compare with your layers</source>
<translation>Comparer à vos couches</translation>
</message>
<message>
<source>Compared: {0}.</source>
<translation>Valeurs comparées : {0}.</translation>
</message>
<message>
<source>Compute its ranges…</source>
<translation>Calculer ses plages…</translation>
</message>
<message>
<source>Compute ranges</source>
<translation>Calculer les plages</translation>
</message>
<message>
<source>Compute ranges…</source>
<translation>Calculer les plages…</translation>
</message>
<message>
<source>Compute the missing ranges</source>
<translation>Calculer les plages manquantes</translation>
</message>
<message>
<source>Compute the ranges that the roads lack</source>
<translation>Calculer les plages qui manquent aux voies</translation>
</message>
<message>
<source>Compute them from</source>
<translation>Les calculer d’après</translation>
</message>
<message>
<source>Computing ranges</source>
<translation>Calcul des plages</translation>
</message>
<message>
<source>Condition</source>
<translation>État</translation>
</message>
<message>
<source>Confidence</source>
<translation>Confiance</translation>
</message>
<message>
<source>Confidence {0:.0%}.</source>
<translation>Confiance : {0:.0%}.</translation>
</message>
<message>
<source>Confirm that each of these was reported to the provider.</source>
<translation>Confirmez que chacun de ces changements a été signalé au fournisseur.</translation>
</message>
<message>
<source>Confirm with each agency that it still answers in these zones.</source>
<translation>Confirmez auprès de chaque organisme qu’il dessert encore ces zones.</translation>
</message>
<message>
<source>Confirm {address}</source>
<translation>Confirmer {address}</translation>
</message>
<message>
<source>Connection</source>
<translation>Connexion</translation>
</message>
<message>
<source>Constant</source>
<translation>Constante</translation>
</message>
<message>
<source>Containing the words</source>
<translation>Contenant les mots</translation>
</message>
<message>
<source>Contents</source>
<translation>Contenu</translation>
</message>
<message>
<source>Continue</source>
<translation>Continuer</translation>
</message>
<message>
<source>Continue anyway</source>
<translation>Continuer quand même</translation>
</message>
<message>
<source>Continue from the numbers before</source>
<translation>À la suite des numéros précédents</translation>
</message>
<message>
<source>Continue its naming case…</source>
<translation>Reprendre son dossier de dénomination…</translation>
</message>
<message>
<source>Continue…</source>
<translation>Continuer…</translation>
</message>
<message>
<source>Conversion package</source>
<translation>Dossier de conversion</translation>
</message>
<message>
<source>Conversion package…</source>
<translation>Dossier de conversion…</translation>
</message>
<message>
<source>Copies a state download into an address book, with the state's fields and IDs. Give its zip file, or any of its shapefiles.

Edit the layers STREET, SITE, EMERGENCY_ZONE and UNNAMED_ROAD, and the tables UNIT and OLD_ADDRESS. The book also keeps the download as it came, so that the delivery can flag what was deleted, split or flipped. An existing file is never replaced.</source>
<translation>Copie un téléchargement de l’État dans un registre d’adresses, avec les champs et les identifiants de l’État. Indiquez son fichier zip, ou l’un de ses shapefiles.

Modifiez les couches STREET, SITE, EMERGENCY_ZONE et UNNAMED_ROAD, et les tables UNIT et OLD_ADDRESS. Le registre conserve aussi le téléchargement d’origine, pour que la livraison puisse signaler ce qui a été supprimé, scindé ou retourné. Un fichier existant n’est jamais remplacé.</translation>
</message>
<message>
<source>Copy roads from</source>
<translation>Copier les voies de</translation>
</message>
<message>
<source>Copy the package's folder to the phone, and open it in QField or Mergin Maps.</source>
<translation>Copiez le dossier de la trousse sur le téléphone, et ouvrez-le dans QField ou Mergin Maps.</translation>
</message>
<message>
<source>Corner lots, with a number on each road: {list}.</source>
<translation>Lots d’angle, avec un numéro sur chaque voie : {list}.</translation>
</message>
<message>
<source>Correct address</source>
<translation>Adresse exacte</translation>
</message>
<message>
<source>Correct the road</source>
<translation>Rectifier la voie</translation>
</message>
<message>
<source>Corrected in review</source>
<translation>Correction faite à la révision</translation>
</message>
<message>
<source>Correction form</source>
<translation>Formulaire de correction</translation>
</message>
<message>
<source>Corrections to send</source>
<translation>Corrections à envoyer</translation>
</message>
<message>
<source>Could not be audited</source>
<translation>Audit impossible</translation>
</message>
<message>
<source>Count</source>
<translation>Nombre</translation>
</message>
<message>
<source>Counting verified addresses</source>
<translation>Décompte des adresses vérifiées</translation>
</message>
<message>
<source>Counting…</source>
<translation>Décompte en cours…</translation>
</message>
<message>
<source>Country</source>
<translation>Pays</translation>
</message>
<message>
<source>Country (US, CA or MX)</source>
<translation>Pays (US, CA ou MX)</translation>
</message>
<message>
<source>County</source>
<translation>Comté</translation>
</message>
<message>
<source>County (its name or ID)</source>
<translation>Comté (son nom ou son identifiant)</translation>
</message>
<message>
<source>County, where the layers have none</source>
<translation>Comté, si les couches n’en ont pas</translation>
</message>
<message>
<source>Cover letter</source>
<translation>Lettre d’accompagnement</translation>
</message>
<message>
<source>Create</source>
<translation>Créer</translation>
</message>
<message>
<source>Crew</source>
<translation>Équipe</translation>
</message>
<message>
<source>Crossed by a boundary, and not split ({count}): {which}</source>
<translation>Traversés par une limite, et non scindés ({count}) : {which}</translation>
</message>
<message>
<source>Cultural</source>
<translation>Culture</translation>
</message>
<message>
<source>Culvert</source>
<translation>Ponceau</translation>
</message>
<message>
<source>DRAFT</source>
<translation>ÉBAUCHE</translation>
</message>
<message>
<source>Damaged</source>
<translation>Endommagé</translation>
</message>
<message>
<source>Data for 9-1-1 and the state</source>
<translation>Données pour le 9-1-1 et l’État</translation>
</message>
<message>
<source>Date</source>
<translation>Date</translation>
</message>
<message>
<source>Day of the meeting</source>
<translation>Date de la séance</translation>
</message>
<message>
<source>Days of notice: {days}. A conversion should give at least {least}.</source>
<translation>Jours de préavis : {days}. Une conversion devrait en donner au moins {least}.</translation>
</message>
<message>
<source>Dear Postmaster,

{town} has made changes since its address conversion package of {since}. We ask the Postal Service to adopt them for the mail.

{certification}

{enclosures}

Please write to us once the changes are adopted, with the day from which they may be used.

Sincerely,</source>
<translation>Madame, Monsieur,

{town} a apporté des changements depuis son dossier de conversion des adresses du {since}. Nous demandons au service postal de les adopter pour le courrier.

{certification}

{enclosures}

Veuillez nous écrire une fois les changements adoptés, en précisant la date à compter de laquelle ils pourront être utilisés.

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Dear Postmaster,

{town} has named its roads and numbered its buildings so that emergency services can find them. We ask the Postal Service to adopt these addresses for the mail.

{certification}

With this letter come the list of old and new addresses ({addresses}), the alphabetical list of roads with their ranges ({roads}), and the intersection range map.

Please write to us once the addresses are adopted, with the day from which they may be used. We will not tell residents before we hear from you.

Sincerely,</source>
<translation>Madame, Monsieur,

{town} a nommé ses voies et numéroté ses bâtiments afin que les services d’urgence puissent les trouver. Nous demandons au service postal d’adopter ces adresses pour le courrier.

{certification}

Vous trouverez ci-joint la liste des anciennes et des nouvelles adresses ({addresses}), la liste alphabétique des voies et de leurs plages ({roads}) ainsi que la carte des plages par intersection.

Veuillez nous écrire une fois les adresses adoptées, en précisant la date à partir de laquelle elles pourront servir. Nous n’aviserons pas les résidents avant d’avoir reçu votre réponse.

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Dear {salutation},

A question has been raised about the address of the building that is marked in red on the map. Its official address is:

# {address}

The number in use there is {posted}. {correction}

{other_address} is another building, so help could be sent to the wrong door, for you or for your neighbour.

{posting}

Emergency services find you by the official address, and any other can delay them. If you think that it is wrong, please tell this office.

Sincerely,</source>
<translation>Bonjour {salutation},

Une question a été soulevée au sujet de l’adresse du bâtiment marqué en rouge sur la carte. Son adresse officielle est la suivante :

# {address}

Le numéro qui y est utilisé est le {posted}. {correction}

Le {other_address} est un autre bâtiment : les secours pourraient être envoyés à la mauvaise porte, pour vous ou pour votre voisin.

{posting}

Les services d’urgence vous trouvent grâce à l’adresse officielle, et toute autre adresse peut les retarder. Si vous la croyez erronée, veuillez en informer notre bureau.

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Dear {salutation},

Ambulance, fire and police crews find a building by its number, often in the dark. The official address of your property is:

# {address}

{posting}

{correction} If it is posted in this way already, you need do nothing.

If you have a question, please ask us: {contact}.

Sincerely,</source>
<translation>Bonjour {salutation},

Les ambulanciers, les pompiers et les policiers trouvent un bâtiment grâce à son numéro, souvent dans le noir. L’adresse officielle de votre propriété est la suivante :

# {address}

{posting}

{correction} S’il est déjà affiché de cette façon, vous n’avez rien à faire.

Pour toute question : {contact}.

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Dear {salutation},

The official address of the property that is marked in red on the map is:

# {address}

Its units are {units}.

It is issued for building permit {permit}.

The parcel is {lot}.

The address is in effect from {effective_date}.

It replaces {old_address}, which should no longer be used. {correction}

{posting}

Give this address whenever you call 9-1-1.

Sincerely,</source>
<translation>Bonjour {salutation},

L’adresse officielle de la propriété marquée en rouge sur la carte est la suivante :

# {address}

Ses unités sont : {units}.

Elle est attribuée pour le permis de construction {permit}.

La parcelle est {lot}.

L’adresse est en vigueur à compter du {effective_date}.

Elle remplace le {old_address}, qui ne doit plus être utilisé. {correction}

{posting}

Donnez cette adresse chaque fois que vous appelez le 9-1-1.

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Dear {salutation},

{reason} The road is marked in red on the map.

As an owner of property there, you are invited to suggest {count} names, in order of preference. A name must not repeat or sound like that of another road. We will check each, and put the choice to the owners before the council decides. Please write them here, and return this letter by {deadline}.

{lines}

If you have a question, please ask us, and mention {reference}: {contact}.

Sincerely,</source>
<translation>Bonjour {salutation},

{reason} La voie est marquée en rouge sur la carte.

Comme vous y êtes propriétaire, nous vous invitons à suggérer {count} noms, par ordre de préférence. Un nom ne doit pas répéter celui d’une autre voie ni se prononcer de façon semblable. Nous les vérifierons tous, puis soumettrons le choix aux propriétaires avant la décision du conseil. Veuillez les inscrire ici et retourner cette lettre d’ici le {deadline}.

{lines}

Pour toute question, en mentionnant la référence {reference} : {contact}.

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Dear {salutation},

{town} has given its buildings addresses that ambulance, fire and police crews can find quickly. From {effective_date}, the address of your property will be:

# {address}

Its units are {units}.

It takes the place of {old_address}, which you should stop using on that day. Mail to the old address will still reach you for a time, but for no more than a year.

The property is lot {lot} on the tax map.

Please have your number posted by that day. {posting}

Give the new address to any tenants, and to your bank, insurer and utilities. Use it whenever you call 9-1-1, and always say it: the dispatcher’s records may take longer to change. If you have a post office box, your mail will go on coming there.

If you have a question, or see a mistake, please tell us: {contact}.

Sincerely,</source>
<translation>Bonjour {salutation},

{town} a donné à ses bâtiments des adresses que les ambulanciers, les pompiers et les policiers peuvent trouver rapidement. À compter du {effective_date}, l’adresse de votre propriété sera :

# {address}

Ses unités sont : {units}.

Elle remplace l’adresse {old_address}, à ne plus utiliser dès cette date. Le courrier envoyé à l’ancienne adresse vous parviendra encore, mais pendant un an au plus.

La propriété est le lot {lot} du plan cadastral.

Veuillez afficher votre numéro d’ici cette date. {posting}

Donnez la nouvelle adresse à vos locataires, à votre banque, à votre assureur et aux services publics. Dites-la toujours quand vous appelez le 9-1-1 : les dossiers du répartiteur peuvent tarder à changer. Si vous avez une case postale, votre courrier y arrivera encore.

Pour toute question ou pour signaler une erreur : {contact}.

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Dear {salutation},

{town} is about to give every road a name of its own, and every property a number, so that help can find you quickly when you call 9-1-1.

The dispatcher sees where a call comes from, even if the caller cannot speak or does not know the area. That takes a street address, such as 12 Pine Road. A rural route or a box number does not say where a building is. Once they are adopted, the new addresses will serve for mail, utilities and deliveries too.

Private roads and fire roads will be named, and a name that repeats or sounds like another may have to change. We will hold public meetings, and we want your suggestions. If you are away for part of the year, you can send them by mail.

Keep using your present address. We will write to you again before it changes.

If you have a question, or would like to help, please tell us: {contact}.

You can also ask a member of the addressing committee:
{committee}

Sincerely,</source>
<translation>Bonjour {salutation},

{town} s’apprête à donner à chaque voie un nom distinct et à chaque propriété un numéro, pour que les secours vous trouvent rapidement quand vous appelez le 9-1-1.

Le répartiteur voit d’où vient un appel, même si la personne ne peut pas parler ou ne connaît pas les lieux. Il faut pour cela une adresse municipale, comme 12, chemin des Pins. Une route rurale ou un numéro de boîte ne dit pas où est un bâtiment. Une fois adoptées, les nouvelles adresses serviront aussi au courrier, aux services publics et aux livraisons.

Les chemins privés et d’accès incendie seront nommés, et un nom qui en répète un autre ou lui ressemble pourrait changer. Nous tiendrons des assemblées publiques et souhaitons vos suggestions. Si vous vous absentez une partie de l’année, vous pouvez les poster.

Continuez d’utiliser votre adresse actuelle. Nous vous écrirons de nouveau avant qu’elle change.

Pour toute question ou pour offrir votre aide : {contact}.

Vous pouvez aussi joindre un membre du comité d’adressage :
{committee}

Veuillez agréer nos salutations distinguées.</translation>
</message>
<message>
<source>Decision</source>
<translation>Décision</translation>
</message>
<message>
<source>Default</source>
<translation>Par défaut</translation>
</message>
<message>
<source>Default: fit the neighbours</source>
<translation>Par défaut : selon les voisins</translation>
</message>
<message>
<source>Delete</source>
<translation>Supprimer</translation>
</message>
<message>
<source>Delete a road sign</source>
<translation>Supprimer un panneau de rue</translation>
</message>
<message>
<source>Deleted</source>
<translation>Suppression</translation>
</message>
<message>
<source>Deleted in the field.</source>
<translation>Supprimée sur le terrain.</translation>
</message>
<message>
<source>Deleted: {addresses}. A retired address stays in the layer, and can be reinstated.</source>
<translation>Suppression : {addresses}. Une adresse retirée reste dans la couche, et peut être rétablie.</translation>
</message>
<message>
<source>Delivery</source>
<translation>Livraison</translation>
</message>
<message>
<source>Demolished.</source>
<translation>Démoli.</translation>
</message>
<message>
<source>Destroyed by fire.</source>
<translation>Détruit par un incendie.</translation>
</message>
<message>
<source>Detail</source>
<translation>Détail</translation>
</message>
<message>
<source>Details</source>
<translation>Détails</translation>
</message>
<message>
<source>Developer</source>
<translation>Promoteur</translation>
</message>
<message>
<source>Development site</source>
<translation>Site en aménagement</translation>
</message>
<message>
<source>Did you mean {0}?</source>
<translation>Vouliez-vous dire {0}?</translation>
</message>
<message>
<source>Difference</source>
<translation>Différence</translation>
</message>
<message>
<source>Differences</source>
<translation>Différences</translation>
</message>
<message>
<source>Differs from its side of the road</source>
<translation>Diffère de son côté de la voie</translation>
</message>
<message>
<source>Differs from its zone</source>
<translation>Diffère de sa zone</translation>
</message>
<message>
<source>Direction after</source>
<translation>Orientation après</translation>
</message>
<message>
<source>Direction after, as in the MSAG</source>
<translation>Orientation après le nom, comme dans le MSAG</translation>
</message>
<message>
<source>Direction before</source>
<translation>Orientation avant</translation>
</message>
<message>
<source>Direction before, as in the MSAG</source>
<translation>Orientation avant le nom, comme dans le MSAG</translation>
</message>
<message>
<source>Direction of travel</source>
<translation>Sens de circulation</translation>
</message>
<message>
<source>Discrepancies</source>
<translation>Anomalies</translation>
</message>
<message>
<source>Discrepancy {number}</source>
<translation>Anomalie {number}</translation>
</message>
<message>
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<source>Distance between numbers</source>
<translation>Distance entre les numéros</translation>
</message>
<message>
<source>Distance only, by the standard and your rules</source>
<translation>Distance seulement, selon la norme et vos règles</translation>
</message>
<message>
<source>Distance…</source>
<translation>Distance…</translation>
</message>
<message>
<source>Do not name a road after a family or a person, least of all a living one or a politician.</source>
<translation>Ne donnez pas à une voie le nom d’une famille ou d’une personne, surtout pas d’une personne vivante ou d’une personnalité politique.</translation>
</message>
<message>
<source>Do not use it again</source>
<translation>Ne pas la réutiliser</translation>
</message>
<message>
<source>Documents</source>
<translation>Documents</translation>
</message>
<message>
<source>Documents on file</source>
<translation>Documents au dossier</translation>
</message>
<message>
<source>Done</source>
<translation>Fait</translation>
</message>
<message>
<source>Doors, with this one</source>
<translation>Portes, celle-ci comprise</translation>
</message>
<message>
<source>Download</source>
<translation>Téléchargement</translation>
</message>
<message>
<source>Downloads</source>
<translation>Téléchargements</translation>
</message>
<message>
<source>Draft a notice to {name}</source>
<translation>Rédiger un avis à {name}</translation>
</message>
<message>
<source>Draft an email of the latest changes to dispatch, the post office or a utility.</source>
<translation>Rédiger un courriel des derniers changements pour la répartition, la poste ou un service public.</translation>
</message>
<message>
<source>Draft the email</source>
<translation>Rédiger le courriel</translation>
</message>
<message>
<source>Draw the lane</source>
<translation>Tracer le chemin</translation>
</message>
<message>
<source>Drive a new road</source>
<translation>Nouvelle voie</translation>
</message>
<message>
<source>Drive on a little, so that left and right are known.</source>
<translation>Avancez un peu, pour établir la gauche et la droite.</translation>
</message>
<message>
<source>Drive the road with the map, and add each building that has none.</source>
<translation>Parcourez la voie avec la carte, et ajoutez chaque bâtiment qui n’en a pas.</translation>
</message>
<message>
<source>Drive to the end of the road. Undo discards the drive.</source>
<translation>Roulez jusqu’au bout de la voie. Annuler abandonne le trajet.</translation>
</message>
<message>
<source>Driveway</source>
<translation>Entrée privée</translation>
</message>
<message>
<source>Driveway, then building</source>
<translation>Entrée privée, puis bâtiment</translation>
</message>
<message>
<source>Driveways</source>
<translation>Entrées privées</translation>
</message>
<message>
<source>Dropped</source>
<translation>Perdue</translation>
</message>
<message>
<source>Dry hydrant</source>
<translation>Borne sèche</translation>
</message>
<message>
<source>Due by {0}.</source>
<translation>Échéance : {0}.</translation>
</message>
<message>
<source>Duplex or row of houses</source>
<translation>Duplex ou maisons en rangée</translation>
</message>
<message>
<source>Duplicate ID</source>
<translation>Identifiant en double</translation>
</message>
<message>
<source>Duplicate address</source>
<translation>Adresse en double</translation>
</message>
<message>
<source>Duplicate addresses</source>
<translation>Adresses en double</translation>
</message>
<message>
<source>Duplicate centrelines</source>
<translation>Axes de voie en double</translation>
</message>
<message>
<source>Duplicate road name</source>
<translation>Nom de voie en double</translation>
</message>
<message>
<source>EMS boundaries, if not from the zones</source>
<translation>Limites des services ambulanciers, si elles ne viennent pas des zones</translation>
</message>
<message>
<source>ESN</source>
<translation>ESN</translation>
</message>
<message>
<source>ESN {esn}</source>
<translation>ESN {esn}</translation>
</message>
<message>
<source>Each click adds the next unit or lot of one address.</source>
<translation>Chaque clic ajoute l’unité ou le lot suivant d’une même adresse.</translation>
</message>
<message>
<source>Each dot is a building or another site, with its number beside it. A thin line joins a number to its dot where there was no room beside it. A ring is a site that has no number yet. A blue circle shows where a road’s numbers begin, and the arrows show which way they rise; left and right are as you face that way. The ticks help you to measure along a road. A place in a tinted frame is enlarged on a later page, with the numbers that did not fit.</source>
<translation>Chaque point est un bâtiment ou un autre site, accompagné de son numéro. Un trait fin relie le numéro à son point là où la place manquait. Un anneau est un site encore sans numéro. Un cercle bleu montre où commencent les numéros d’une voie, et les flèches, dans quel sens ils croissent; la gauche et la droite s’entendent dans ce sens. Les repères aident à mesurer le long d’une voie. Un endroit dans un cadre teinté est agrandi plus loin, avec les numéros qui n’ont pas trouvé place.</translation>
</message>
<message>
<source>Each is drawn in its own style, but paler and without its labels.</source>
<translation>Chacune garde son style, mais en plus pâle et sans ses étiquettes.</translation>
</message>
<message>
<source>Each layer's old style is kept: right-click the layer, and look under Styles.</source>
<translation>L’ancien style de chaque couche est conservé : faites un clic droit sur la couche, et voyez sous Styles.</translation>
</message>
<message>
<source>Each lot's address, for the developer. Choose the subdivision on the Cases tab.</source>
<translation>L’adresse de chaque lot, pour le promoteur. Choisissez le lotissement dans l’onglet Dossiers.</translation>
</message>
<message>
<source>Each owner marks one box, signs, and gives the date. Return the petition by {day}; a later answer is not counted. {rule} If no name is carried, the council chooses one.</source>
<translation>Chaque propriétaire coche une case, signe et inscrit la date. Retournez la pétition d’ici le {day}; une réponse tardive ne compte pas. {rule} Si aucun nom ne l’emporte, le conseil en choisit un.</translation>
</message>
<message>
<source>Each point, building or lot with no number gets an address point with one. Existing addresses do not change, and you see a preview first.</source>
<translation>Chaque point, bâtiment ou lot sans numéro reçoit un point d’adresse numéroté. Les adresses existantes ne changent pas, et vous voyez d’abord un aperçu.</translation>
</message>
<message>
<source>Each road's sign-off</source>
<translation>Validation de chaque voie</translation>
</message>
<message>
<source>Each zone's agencies. Type a name, or pick one.</source>
<translation>Les organismes de chaque zone. Tapez un nom, ou choisissez-en un.</translation>
</message>
<message>
<source>Earlier lists</source>
<translation>Listes antérieures</translation>
</message>
<message>
<source>Edit on the map</source>
<translation>Modifier sur la carte</translation>
</message>
<message>
<source>Edit the layers that you downloaded from the state's addressing system.</source>
<translation>Modifier les couches téléchargées du système d’adressage de l’État.</translation>
</message>
<message>
<source>Edit the ranges of {road}</source>
<translation>Modifier les plages de {road}</translation>
</message>
<message>
<source>Edit this segment's ranges</source>
<translation>Modifier les plages de ce tronçon</translation>
</message>
<message>
<source>Edit {0}</source>
<translation>Modifier {0}</translation>
</message>
<message>
<source>Edited</source>
<translation>Modification</translation>
</message>
<message>
<source>Edited outside the plugin</source>
<translation>Modifié hors de l’extension</translation>
</message>
<message>
<source>Edited outside the plugin ({count:,}): {features}.</source>
<translation>Modifié hors de l’extension ({count:,}) : {features}.</translation>
</message>
<message>
<source>Edited outside the plugin: {count:,}.</source>
<translation>Modifications hors de l’extension : {count:,}.</translation>
</message>
<message>
<source>Editors and approvers need a database role each.</source>
<translation>Il faut un rôle de base de données pour la modification et un autre pour l’approbation.</translation>
</message>
<message>
<source>Edits are listed once saved. Drafting the email saves them.</source>
<translation>Les modifications figurent ici une fois enregistrées. La rédaction du courriel les enregistre.</translation>
</message>
<message>
<source>Edit…</source>
<translation>Modifier…</translation>
</message>
<message>
<source>Educational</source>
<translation>Enseignement</translation>
</message>
<message>
<source>Either part of {number} may be the unit.</source>
<translation>L’une ou l’autre partie de {number} peut être l’unité.</translation>
</message>
<message>
<source>Email</source>
<translation>Courriel</translation>
</message>
<message>
<source>Emergency agencies</source>
<translation>Services d’urgence</translation>
</message>
<message>
<source>Emergency agencies…</source>
<translation>Services d’urgence…</translation>
</message>
<message>
<source>Emergency service zones</source>
<translation>Zones de services d’urgence</translation>
</message>
<message>
<source>Emergency zones</source>
<translation>Zones d’urgence</translation>
</message>
<message>
<source>Empty template</source>
<translation>Gabarit vide</translation>
</message>
<message>
<source>End of a bridge {length} long</source>
<translation>Extrémité d’un pont de {length} de long</translation>
</message>
<message>
<source>Ends that almost meet</source>
<translation>Extrémités presque jointes</translation>
</message>
<message>
<source>Enlargement</source>
<translation>Agrandissement</translation>
</message>
<message>
<source>Enlargement {name}</source>
<translation>Agrandissement {name}</translation>
</message>
<message>
<source>Enter changes it to {0}.</source>
<translation>Entrée pour remplacer par {0}.</translation>
</message>
<message>
<source>Enter the agencies’ IDs and URIs under Emergency agencies.</source>
<translation>Saisissez les identifiants et les URI des organismes sous Services d’urgence.</translation>
</message>
<message>
<source>Enter the dates of the reply to a conversion package, for the letters to quote.</source>
<translation>Inscrire les dates de la réponse à un dossier de conversion, pour que les lettres les citent.</translation>
</message>
<message>
<source>Enter the earlier day on which the last package was made.</source>
<translation>Indiquez la date antérieure à laquelle le dernier dossier a été produit.</translation>
</message>
<message>
<source>Entrance</source>
<translation>Point d’accès</translation>
</message>
<message>
<source>Entrance latitude</source>
<translation>Latitude du point d’accès</translation>
</message>
<message>
<source>Entrance longitude</source>
<translation>Longitude du point d’accès</translation>
</message>
<message>
<source>Entrance of {site}</source>
<translation>Point d’accès de {site}</translation>
</message>
<message>
<source>Entrance or gate</source>
<translation>Entrée ou barrière</translation>
</message>
<message>
<source>Error</source>
<translation>Erreur</translation>
</message>
<message>
<source>Errors</source>
<translation>Erreurs</translation>
</message>
<message>
<source>Errors among those exceptions</source>
<translation>Erreurs parmi ces exceptions</translation>
</message>
<message>
<source>Errors on none of these roads, such as unknown road names, stay open: {0:,}.</source>
<translation>Les erreurs qui ne touchent aucune de ces voies, comme les noms de voie inconnus, restent en cours : {0:,}.</translation>
</message>
<message>
<source>Even</source>
<translation>Pairs</translation>
</message>
<message>
<source>Every address keeps its number.</source>
<translation>Chaque adresse garde son numéro.</translation>
</message>
<message>
<source>Every building has a point</source>
<translation>Chaque bâtiment a un point</translation>
</message>
<message>
<source>Every field of this feature, in QGIS's own form.</source>
<translation>Tous les champs de cette entité, dans le formulaire de QGIS.</translation>
</message>
<message>
<source>Every plate</source>
<translation>Toutes les plaques</translation>
</message>
<message>
<source>Every road is spelt one way.</source>
<translation>Chaque voie n’a qu’une graphie.</translation>
</message>
<message>
<source>Every road of the plat needs a name.</source>
<translation>Chaque voie du plan de lotissement doit avoir un nom.</translation>
</message>
<message>
<source>Every row</source>
<translation>Toutes les lignes</translation>
</message>
<message>
<source>Every row gets an NGUID of its own.</source>
<translation>Chaque ligne reçoit son propre NGUID.</translation>
</message>
<message>
<source>Every row has every required value.</source>
<translation>Chaque ligne a toutes les valeurs obligatoires.</translation>
</message>
<message>
<source>Every row, from the roads</source>
<translation>Toutes les lignes, d’après les voies</translation>
</message>
<message>
<source>Every value that is written is one that NENA allows.</source>
<translation>Toutes les valeurs inscrites sont permises par la NENA.</translation>
</message>
<message>
<source>Everything recorded up to {end}.</source>
<translation>Tout ce qui a été consigné jusqu’au {end}.</translation>
</message>
<message>
<source>Everything that is approved is in effect.</source>
<translation>Tout ce qui est approuvé est en vigueur.</translation>
</message>
<message>
<source>Everything that is saved so far</source>
<translation>Tout ce qui est enregistré à ce jour</translation>
</message>
<message>
<source>Everything up to the end of</source>
<translation>Tout jusqu’à la fin du</translation>
</message>
<message>
<source>Everywhere</source>
<translation>Partout</translation>
</message>
<message>
<source>Exception</source>
<translation>Exception</translation>
</message>
<message>
<source>Exceptions</source>
<translation>Exceptions</translation>
</message>
<message>
<source>Exceptions, with their reasons</source>
<translation>Exceptions et leurs motifs</translation>
</message>
<message>
<source>Exception…</source>
<translation>Exception…</translation>
</message>
<message>
<source>Existing addresses</source>
<translation>Adresses existantes</translation>
</message>
<message>
<source>Export</source>
<translation>Exporter</translation>
</message>
<message>
<source>Export &gt; Notify agencies drafts an email to each, with what has changed.</source>
<translation>Exporter &gt; Aviser les organismes rédige pour chacun un courriel indiquant ce qui a changé.</translation>
</message>
<message>
<source>Export NENA NG9-1-1 layers</source>
<translation>Exporter les couches NG9-1-1 de la NENA</translation>
</message>
<message>
<source>Export West Virginia's delivery</source>
<translation>Exporter la livraison à la Virginie-Occidentale</translation>
</message>
<message>
<source>Export maps, letters, lists and data for 9-1-1</source>
<translation>Exporter des cartes, des lettres, des listes et des données pour le 9-1-1</translation>
</message>
<message>
<source>Export to another schema</source>
<translation>Exporter vers un autre schéma</translation>
</message>
<message>
<source>Export…</source>
<translation>Exporter…</translation>
</message>
<message>
<source>Expression</source>
<translation>Expression</translation>
</message>
<message>
<source>Extend and add</source>
<translation>Étendre et ajouter</translation>
</message>
<message>
<source>Extend it to {0}</source>
<translation>L’étendre à {0}</translation>
</message>
<message>
<source>Extend the range of {road}</source>
<translation>Étendre la plage de {road}</translation>
</message>
<message>
<source>Extend the range to {0}</source>
<translation>Étendre la plage à {0}</translation>
</message>
<message>
<source>Extend the range to {0} (X)</source>
<translation>Étendre la plage à {0} (X)</translation>
</message>
<message>
<source>Extend the range to {0}–{1}</source>
<translation>Étendre la plage à {0}–{1}</translation>
</message>
<message>
<source>Extend the road</source>
<translation>Prolonger la voie</translation>
</message>
<message>
<source>Extend {road}</source>
<translation>Prolonger {road}</translation>
</message>
<message>
<source>Extruded aluminum with a 0.25 in flange and a web of at least 0.090 in, or flat sheet at least 0.080 in thick, alodined or anodized.</source>
<translation>Aluminium extrudé à semelle de 0,25 po et à âme d’au moins 0,090 po, ou tôle plane d’au moins 0,080 po d’épaisseur, traitée à l’alodine ou anodisée.</translation>
</message>
<message>
<source>Extruded aluminum with a 0.25 in flange and a web of at least 0.090 in, or flat sheet at least 0.125 in thick.</source>
<translation>Aluminium extrudé à semelle de 0,25 po et à âme d’au moins 0,090 po, ou tôle plane d’au moins 0,125 po d’épaisseur.</translation>
</message>
<message>
<source>FIELDS names the role {0}. The roles are: {1}.</source>
<translation>FIELDS nomme le rôle {0}. Les rôles sont : {1}.</translation>
</message>
<message>
<source>Fail</source>
<translation>Échoué</translation>
</message>
<message>
<source>Fails</source>
<translation>Échec</translation>
</message>
<message>
<source>Far from its road</source>
<translation>Loin de sa voie</translation>
</message>
<message>
<source>Farm</source>
<translation>Ferme</translation>
</message>
<message>
<source>Faults</source>
<translation>Défauts</translation>
</message>
<message>
<source>Feature {fid} of “{layer}” has a name of more than {most:,} characters. Shorten it, or choose another field for the name.</source>
<translation>L’entité {fid} de « {layer} » a un nom de plus de {most:,} caractères. Raccourcissez-le, ou choisissez un autre champ pour le nom.</translation>
</message>
<message>
<source>Features whose dependent columns could not be updated: {count}. The Review tab lists their out-of-date values.</source>
<translation>Entités dont les colonnes dépendantes n’ont pas pu être mises à jour : {count}. L’onglet Révision liste leurs valeurs périmées.</translation>
</message>
<message>
<source>Features with no municipality are written as “Unincorporated”. If they are in one, give the municipality.</source>
<translation>Les entités sans municipalité reçoivent la valeur « Unincorporated ». Si elles sont dans une municipalité, indiquez-la.</translation>
</message>
<message>
<source>Features with no number or range that are left out: {count:,}.</source>
<translation>Entités sans numéro ni plage qui sont omises : {count:,}.</translation>
</message>
<message>
<source>Features with no unique ID, whose NGUID comes from their position: {count:,}.</source>
<translation>Entités sans identifiant unique, dont le NGUID est tiré de leur emplacement : {count:,}.</translation>
</message>
<message>
<source>Feet</source>
<translation>Pieds</translation>
</message>
<message>
<source>Field</source>
<translation>Terrain</translation>
</message>
<message>
<source>Field view: record buildings by GPS from a vehicle</source>
<translation>Vue terrain : relever les bâtiments par GPS depuis un véhicule</translation>
</message>
<message>
<source>Fields</source>
<translation>Champs</translation>
</message>
<message>
<source>Fields, where the guess is wrong (old.name=LABEL; new.number=NUM)</source>
<translation>Champs, s’ils sont mal reconnus (old.name=LABEL; new.number=NUM)</translation>
</message>
<message>
<source>Fields, where the guess is wrong (roads.name=LABEL; addresses.number=NUM)</source>
<translation>Champs, s’ils sont mal devinés (roads.name=LABEL; addresses.number=NUM)</translation>
</message>
<message>
<source>File</source>
<translation>Fichier</translation>
</message>
<message>
<source>File geodatabase</source>
<translation>Géodatabase fichier</translation>
</message>
<message>
<source>File geodatabase, zipped</source>
<translation>Géodatabase fichier, compressée (zip)</translation>
</message>
<message>
<source>File missing</source>
<translation>Fichier manquant</translation>
</message>
<message>
<source>File to load</source>
<translation>Fichier à charger</translation>
</message>
<message>
<source>Files that are not photographs, and were not imported: {count}.</source>
<translation>Fichiers non importés, car ce ne sont pas des photos : {count}.</translation>
</message>
<message>
<source>Fill in “{label}”.</source>
<translation>Remplissez « {label} ».</translation>
</message>
<message>
<source>Fill the empty template of your state or your dispatch (CAD) system.</source>
<translation>Remplir le gabarit vide de votre État ou de votre système de répartition (RAO).</translation>
</message>
<message>
<source>Fill the sides from polygons</source>
<translation>Remplir les côtés d’après des polygones</translation>
</message>
<message>
<source>Fill the sides from polygons…</source>
<translation>Remplir les côtés d’après des polygones…</translation>
</message>
<message>
<source>Filled from</source>
<translation>Rempli d’après</translation>
</message>
<message>
<source>Filled template</source>
<translation>Gabarit rempli</translation>
</message>
<message>
<source>Filled with</source>
<translation>Rempli avec</translation>
</message>
<message>
<source>Filling the sides</source>
<translation>Remplissage des côtés</translation>
</message>
<message>
<source>Fills a copy of an empty template, such as a state's or a dispatch system's, with the addresses, roads and boundaries that are in effect. The template is a GeoPackage, a file geodatabase or a shapefile, zipped or not. For a geodatabase, choose any file in it. The output has the template's format, fields, domains and CRS. What does not fit is listed, and never cut short.

The mapping says which value each field takes. Without one, it is proposed from the fields' names, and sends no personal data. Save it to correct it, or make it in the window.</source>
<translation>Remplit une copie d’un gabarit vide, comme celui d’un État ou d’un système de répartition, avec les adresses, les voies et les limites en vigueur. Le gabarit est un GeoPackage, une géodatabase fichier ou un shapefile, compressé ou non. Pour une géodatabase, choisissez n’importe lequel de ses fichiers. Le résultat a le format, les champs, les domaines et le SCR du gabarit. Ce qui n’y entre pas est listé, et jamais tronqué.

La correspondance indique la valeur que reçoit chaque champ. À défaut, elle est proposée d’après les noms des champs et ne transmet aucun renseignement personnel. Enregistrez-la pour la corriger, ou créez-la dans la fenêtre.</translation>
</message>
<message>
<source>Find buildings and parcels that have no address, and addresses that have no building.</source>
<translation>Trouver les bâtiments et les parcelles sans adresse, et les adresses sans bâtiment.</translation>
</message>
<message>
<source>Find out first whether the road already has a name.</source>
<translation>Vérifiez d’abord si la voie a déjà un nom.</translation>
</message>
<message>
<source>Finding</source>
<translation>Constat</translation>
</message>
<message>
<source>Finding the changes</source>
<translation>Recherche des changements</translation>
</message>
<message>
<source>Findings</source>
<translation>Constats</translation>
</message>
<message>
<source>Findings in the work list</source>
<translation>Constats de la liste de tâches</translation>
</message>
<message>
<source>Findings marked as exceptions</source>
<translation>Constats marqués comme exceptions</translation>
</message>
<message>
<source>Findings that a visit can settle, and comments</source>
<translation>Constats qu’une visite peut régler, et commentaires</translation>
</message>
<message>
<source>Findings: {count:,}. Each fix was tested on a copy of the data.</source>
<translation>Constats : {count:,}. Chaque correction a été testée sur une copie des données.</translation>
</message>
<message>
<source>Finds each row of a list among the addresses and ranges that are in effect. The list is a CSV file, a workbook or a table, with whole addresses or with their parts.

Every row comes out with its own columns. match_kind is point, range, ambiguous or none, and only the first two have a geometry. match_address and match_id are the address that was found and its point's unique ID, or feature ID if it has none. match_score runs from 0 to 1, match_note gives the reason, and match_candidates the nearest other addresses. match_in_range is 1 if a range holds the address.

A rate is empty if there was nothing to compare with. The decisions made in the window's Match a list dialog are followed, and with no INPUT, so is its last list.</source>
<translation>Cherche chaque ligne d’une liste parmi les adresses et les plages en vigueur. La liste est un fichier CSV, un classeur ou une table, avec des adresses complètes ou leurs parties.

Chaque ligne ressort avec ses propres colonnes. match_kind vaut point, range, ambiguous ou none, et seuls les deux premiers ont une géométrie. match_address et match_id sont l’adresse trouvée et l’identifiant unique de son point ou, à défaut, son identifiant d’entité. match_score va de 0 à 1, match_note donne la raison, et match_candidates les autres adresses les plus proches. match_in_range vaut 1 si une plage contient l’adresse.

Un taux est vide s’il n’y avait rien à comparer. Les décisions prises dans la fenêtre Apparier une liste sont appliquées et, sans INPUT, sa dernière liste est reprise.</translation>
</message>
<message>
<source>Finish the road</source>
<translation>Fin de voie</translation>
</message>
<message>
<source>Finished</source>
<translation>Terminés</translation>
</message>
<message>
<source>Finished on {day}.</source>
<translation>Terminée le {day}.</translation>
</message>
<message>
<source>Fire</source>
<translation>Incendie</translation>
</message>
<message>
<source>Fire boundaries, if not from the zones</source>
<translation>Limites des services d’incendie, si elles ne viennent pas des zones</translation>
</message>
<message>
<source>Fire pond</source>
<translation>Bassin d’incendie</translation>
</message>
<message>
<source>First day</source>
<translation>Premier jour</translation>
</message>
<message>
<source>First letter to owners</source>
<translation>Première lettre aux propriétaires</translation>
</message>
<message>
<source>First letter to owners…</source>
<translation>Première lettre aux propriétaires…</translation>
</message>
<message>
<source>First name</source>
<translation>Prénom</translation>
</message>
<message>
<source>First number</source>
<translation>Premier numéro</translation>
</message>
<message>
<source>First unit</source>
<translation>Première unité</translation>
</message>
<message>
<source>Fishbone lines</source>
<translation>Arêtes de poisson</translation>
</message>
<message>
<source>Fishery</source>
<translation>Pêche</translation>
</message>
<message>
<source>Fit the ranges to the addresses</source>
<translation>Ajuster les plages aux adresses</translation>
</message>
<message>
<source>Fitted among the existing addresses, which rise by 2 about every {0}.</source>
<translation>Inséré parmi les adresses existantes, qui augmentent de 2 environ tous les {0}.</translation>
</message>
<message>
<source>Fix</source>
<translation>Corriger</translation>
</message>
<message>
<source>Fix findings</source>
<translation>Corriger les constats</translation>
</message>
<message>
<source>Fix the errors on {road} first ({count}), or mark them as exceptions. {first}</source>
<translation>Corrigez d’abord les erreurs de {road} ({count}), ou marquez-les comme exceptions. {first}</translation>
</message>
<message>
<source>Fix these {count:,}…</source>
<translation>Corriger ces {count:,}…</translation>
</message>
<message>
<source>Fixed by the ticked rows, which change no resident's address: {count:,}.</source>
<translation>Corrigés par les lignes cochées, qui ne changent l’adresse d’aucun occupant : {count:,}.</translation>
</message>
<message>
<source>Fixed by the unticked rows, which change an address or need a look: {count:,}.</source>
<translation>Corrigés par les lignes non cochées, qui changent une adresse ou sont à examiner : {count:,}.</translation>
</message>
<message>
<source>Fix…</source>
<translation>Corriger…</translation>
</message>
<message>
<source>Flip</source>
<translation>Retourner</translation>
</message>
<message>
<source>Flip lines</source>
<translation>Retourner des lignes</translation>
</message>
<message>
<source>Flip the selected segments…</source>
<translation>Retourner les tronçons sélectionnés…</translation>
</message>
<message>
<source>Flip {road}</source>
<translation>Retourner {road}</translation>
</message>
<message>
<source>Flip…</source>
<translation>Retourner…</translation>
</message>
<message>
<source>Floor</source>
<translation>Étage</translation>
</message>
<message>
<source>Floor by floor</source>
<translation>Étage par étage</translation>
</message>
<message>
<source>Floor {0}</source>
<translation>Étage {0}</translation>
</message>
<message>
<source>Floors</source>
<translation>Étages</translation>
</message>
<message>
<source>Folder</source>
<translation>Dossier</translation>
</message>
<message>
<source>Follow a discrepancy</source>
<translation>Faire le suivi d’une anomalie</translation>
</message>
<message>
<source>For</source>
<translation>Pour</translation>
</message>
<message>
<source>For a filter that hides features which should not count, such as trails or a former alignment.</source>
<translation>Pour un filtre qui masque des entités à ne pas compter, comme des sentiers ou un ancien tracé.</translation>
</message>
<message>
<source>For several people to edit at once, move the layers and their history to a PostGIS database.</source>
<translation>Pour modifier à plusieurs en même temps, transférez les couches et leur historique dans une base de données PostGIS.</translation>
</message>
<message>
<source>For the addresses and roads selected on the map.</source>
<translation>Pour les adresses et les voies sélectionnées sur la carte.</translation>
</message>
<message>
<source>For the marked stretch of {road}. The addresses on it and beyond it are renumbered; lower numbers stay.</source>
<translation>Pour la section marquée de {road}. Les adresses de cette section et au-delà sont renumérotées; les numéros inférieurs restent.</translation>
</message>
<message>
<source>For the postmaster: what has changed since the last conversion package.</source>
<translation>Pour le maître de poste : ce qui a changé depuis le dernier dossier de conversion.</translation>
</message>
<message>
<source>For the whole road ({0} segments)</source>
<translation>Pour toute la voie ({0} tronçons)</translation>
</message>
<message>
<source>For this road</source>
<translation>Pour cette voie</translation>
</message>
<message>
<source>For {developer}, as of {day}</source>
<translation>Pour {developer}, en date du {day}</translation>
</message>
<message>
<source>For “{1}”, {0} gives each door a civic number.</source>
<translation>Pour « {1} », {0} donne un numéro municipal à chaque porte.</translation>
</message>
<message>
<source>Forestry</source>
<translation>Foresterie</translation>
</message>
<message>
<source>Forget a decision on a list</source>
<translation>Oublier une décision sur une liste</translation>
</message>
<message>
<source>Forget the decision</source>
<translation>Oublier la décision</translation>
</message>
<message>
<source>Format</source>
<translation>Format</translation>
</message>
<message>
<source>Formerly {address}, until {day}</source>
<translation>Anciennement {address}, jusqu’au {day}</translation>
</message>
<message>
<source>Formerly {names}</source>
<translation>Anciennement {names}</translation>
</message>
<message>
<source>Found on</source>
<translation>Constaté le</translation>
</message>
<message>
<source>Frames</source>
<translation>Cadres</translation>
</message>
<message>
<source>Freeway</source>
<translation>Autoroute</translation>
</message>
<message>
<source>From</source>
<translation>De</translation>
</message>
<message>
<source>From dispatch</source>
<translation>De la répartition</translation>
</message>
<message>
<source>From lot to address</source>
<translation>Du lot à l’adresse</translation>
</message>
<message>
<source>From the field</source>
<translation>Du terrain</translation>
</message>
<message>
<source>From the zones</source>
<translation>D’après les zones</translation>
</message>
<message>
<source>From this stretch to the road's end</source>
<translation>De cette section au bout de la voie</translation>
</message>
<message>
<source>From {day}.</source>
<translation>À compter du {day}.</translation>
</message>
<message>
<source>From {start} to {end}.</source>
<translation>Du {start} au {end}.</translation>
</message>
<message>
<source>Full name</source>
<translation>Nom complet</translation>
</message>
<message>
<source>Furthest that an address may be from its road</source>
<translation>Distance maximale entre une adresse et sa voie</translation>
</message>
<message>
<source>GPS good to {accuracy}</source>
<translation>GPS précis à {accuracy}</translation>
</message>
<message>
<source>Gap between ranges</source>
<translation>Écart entre les plages</translation>
</message>
<message>
<source>Gap between zones</source>
<translation>Vide entre les zones</translation>
</message>
<message>
<source>Gap: the {side} side jumps from {one} to {other}.</source>
<translation>Écart : le côté de {side} saute de {one} à {other}.</translation>
</message>
<message>
<source>Gaps and overlaps of a metre or more along the shared edge: {count:,}.</source>
<translation>Vides et chevauchements d’un mètre ou plus le long de la limite commune : {count:,}.</translation>
</message>
<message>
<source>Gaps of a metre or more: {count:,}.</source>
<translation>Vides d’un mètre ou plus : {count:,}.</translation>
</message>
<message>
<source>Gated, no building</source>
<translation>Avec barrière, sans bâtiment</translation>
</message>
<message>
<source>Gated, with building</source>
<translation>Avec barrière et bâtiment</translation>
</message>
<message>
<source>GeoPackage, zipped</source>
<translation>GeoPackage, compressé (zip)</translation>
</message>
<message>
<source>Geocode a spreadsheet of addresses, and go through those that do not match.</source>
<translation>Géocoder un classeur d’adresses et passer en revue celles qui ne concordent pas.</translation>
</message>
<message>
<source>Geometry</source>
<translation>Géométrie</translation>
</message>
<message>
<source>Give BOOK, or the ROADS of an address book.</source>
<translation>Indiquez BOOK, ou les voies (ROADS) d’un registre d’adresses.</translation>
</message>
<message>
<source>Give BOOK, the companion file that holds the history.</source>
<translation>Indiquez BOOK, le fichier compagnon qui contient l’historique.</translation>
</message>
<message>
<source>Give BOOK, the file to keep the scorecard in.</source>
<translation>Indiquez BOOK, le fichier où conserver le bilan.</translation>
</message>
<message>
<source>Give EFFECTIVE, the day on which the addresses take effect.</source>
<translation>Indiquez EFFECTIVE, la date d’entrée en vigueur des adresses.</translation>
</message>
<message>
<source>Give STANDARD_FILE, or a STANDARD from these: {0}.</source>
<translation>Indiquez STANDARD_FILE, ou une valeur de STANDARD parmi : {0}.</translation>
</message>
<message>
<source>Give it a number</source>
<translation>Lui donner un numéro</translation>
</message>
<message>
<source>Give it an address…</source>
<translation>Attribuer…</translation>
</message>
<message>
<source>Give it the number that fits here</source>
<translation>Lui donner le numéro qui convient ici</translation>
</message>
<message>
<source>Give new IDs</source>
<translation>Attribuer de nouveaux identifiants</translation>
</message>
<message>
<source>Give the agency as its internet domain name, such as example.org.</source>
<translation>Indiquez l’organisme par son nom de domaine Internet, comme example.org.</translation>
</message>
<message>
<source>Give the area's new community, ESN or postcode.</source>
<translation>Indiquez la nouvelle localité, le nouvel ESN ou le nouveau code postal du secteur.</translation>
</message>
<message>
<source>Give the building its number first.</source>
<translation>Donnez d’abord son numéro au bâtiment.</translation>
</message>
<message>
<source>Give the country as one of: {codes}.</source>
<translation>Indiquez l’un de ces pays : {codes}.</translation>
</message>
<message>
<source>Give the crew a name that can be used as a folder name.</source>
<translation>Donnez à l’équipe un nom qui peut servir de nom de dossier.</translation>
</message>
<message>
<source>Give the list as INPUT.</source>
<translation>Indiquez la liste dans INPUT.</translation>
</message>
<message>
<source>Give the owner's name, or their property.</source>
<translation>Indiquez le nom du propriétaire ou sa propriété.</translation>
</message>
<message>
<source>Give the permit number or the applicant.</source>
<translation>Indiquez le numéro du permis ou le demandeur.</translation>
</message>
<message>
<source>Give the reason for the exception.</source>
<translation>Indiquez le motif de l’exception.</translation>
</message>
<message>
<source>Give the recipient a name.</source>
<translation>Donnez un nom au destinataire.</translation>
</message>
<message>
<source>Give the state or province as its two letters, such as ME or NS.</source>
<translation>Indiquez la province ou l’État par ses deux lettres, comme NS ou ME.</translation>
</message>
<message>
<source>Give the subdivision a name.</source>
<translation>Donnez un nom au lotissement.</translation>
</message>
<message>
<source>Give the version as 3 or 2.</source>
<translation>Indiquez la version 3 ou 2.</translation>
</message>
<message>
<source>Give your name.</source>
<translation>Indiquez votre nom.</translation>
</message>
<message>
<source>Give zones that name their agencies, or a boundary layer for each.</source>
<translation>Fournissez des zones qui nomment leurs organismes, ou une couche de limites pour chacune.</translation>
</message>
<message>
<source>Gives a point for every intersection and bridge, with the number that it has among the existing addresses or would get as a house does: number, road, site_type, place, status and note. An intersection is numbered on the road that runs through it.

Bridges come from BRIDGES, from segments whose level is above the ground, and from addresses of that type. The existing addresses are not changed.</source>
<translation>Donne un point par intersection et par pont, avec le numéro qu’il a parmi les adresses existantes ou qu’il recevrait comme une maison : number, road, site_type, place, status et note. Une intersection est numérotée sur la voie qui la traverse.

Les ponts viennent de BRIDGES, des tronçons dont le niveau est au-dessus du sol et des adresses de ce type. Les adresses existantes ne sont pas modifiées.</translation>
</message>
<message>
<source>Gives each point, footprint or lot the civic number that a click on it would give. New numbers fit among the existing addresses and never repeat one. The units of a building, and stacked lots, share theirs.

Every row comes out with civic_no, civic_road, civic_side (L or R, facing rising numbers), civic_dist (metres from the origin), civic_conf (confidence, 0 to 1) and civic_note. Where no number can be given, the note says why. Where the road is in doubt, it names the other. Where a number has a prefix, civic_full has the whole of it, such as N12W4559 or 112-59.

Driveways and parcels help to choose the road.</source>
<translation>Donne à chaque point, empreinte ou lot le numéro municipal qu’un clic lui donnerait. Les nouveaux numéros s’insèrent parmi les adresses existantes sans jamais en répéter une. Les unités d’un bâtiment et les lots superposés partagent le leur.

Chaque ligne ressort avec civic_no, civic_road, civic_side (L pour gauche ou R pour droite, dans le sens croissant), civic_dist (mètres depuis l’origine), civic_conf (confiance, de 0 à 1) et civic_note. Si aucun numéro ne peut être donné, la note dit pourquoi. En cas de doute sur la voie, elle nomme l’autre. Si un numéro a un préfixe, civic_full le donne au complet, comme N12W4559 ou 112-59.

Les entrées privées et les parcelles aident à choisir la voie.</translation>
</message>
<message>
<source>Gives each segment its left and right range, as the line is drawn, in new_l_from, new_l_to, new_r_from and new_r_to. Ranges never overlap, and hold every number that the plugin would propose on the segment. A side with no range is null.

The basis “numbers” keeps to the road's addresses and to those of its ranges that are sound. “addresses” sets the old ranges aside, and “scheme” the addresses too.</source>
<translation>Donne à chaque tronçon ses plages de gauche et de droite, dans le sens du tracé, dans new_l_from, new_l_to, new_r_from et new_r_to. Les plages ne se chevauchent jamais, et contiennent tous les numéros que l’extension proposerait sur le tronçon. Un côté sans plage est nul.

La base « numbers » s’en tient aux adresses de la voie et à celles de ses plages qui sont valables. « addresses » écarte les anciennes plages, et « scheme », les adresses aussi.</translation>
</message>
<message>
<source>Gives every address as it is after a road is renamed, and the roads too if you ask for them. Each column that repeats the name follows it, such as a label or a full address. No number changes, and other rows and columns are copied as they are. The log lists any value that is an exception to its column's rule.

Give a community to rename only the road, or the part of it, that lies there. It is needed where separate roads in different communities have the name. The input layers and their history are not changed.</source>
<translation>Donne toutes les adresses telles qu’elles sont après le changement de nom d’une voie, ainsi que les voies si vous les demandez. Chaque colonne qui reprend le nom est mise à jour, comme une étiquette ou une adresse complète. Aucun numéro ne change, et les autres lignes et colonnes sont copiées telles quelles. Le journal énumère les valeurs qui font exception à la règle de leur colonne.

Indiquez une localité pour ne renommer que la voie, ou la partie de voie, qui s’y trouve. C’est nécessaire lorsque des voies distinctes portent ce nom dans différentes localités. Les couches en entrée et leur historique ne sont pas modifiés.</translation>
</message>
<message>
<source>Gives the row that a click on each point would write, with the columns of the existing addresses. The number, the road, and every column that follows a rule of that layer are filled: codes, full addresses, coordinates, IDs and dates. What only a person can know stays blank. The log lists the rules.

A value that a point has in a column of the same name is kept, its number and road included. Every point comes out, in order. Where no number can be given, the log says why. It also names the other road where one is in doubt. The existing addresses are not changed.</source>
<translation>Donne la ligne qu’un clic sur chaque point inscrirait, avec les colonnes des adresses existantes. Le numéro, la voie et chaque colonne qui suit une règle de cette couche sont remplis : codes, adresses complètes, coordonnées, identifiants et dates. Ce que seule une personne peut savoir reste vide. Le journal énumère les règles.

Toute valeur qu’un point a dans une colonne du même nom est conservée, y compris son numéro et sa voie. Chaque point ressort, dans l’ordre. Si aucun numéro ne peut être donné, le journal dit pourquoi. En cas de doute sur la voie, il nomme aussi l’autre. Les adresses existantes ne sont pas modifiées.</translation>
</message>
<message>
<source>Good</source>
<translation>Bon</translation>
</message>
<message>
<source>Government</source>
<translation>Administration publique</translation>
</message>
<message>
<source>Group mailbox</source>
<translation>Boîte postale communautaire</translation>
</message>
<message>
<source>Hangar</source>
<translation>Hangar</translation>
</message>
<message>
<source>Health care</source>
<translation>Soins de santé</translation>
</message>
<message>
<source>Held for rebuilding</source>
<translation>Retenue pour la reconstruction</translation>
</message>
<message>
<source>Held until the permit</source>
<translation>Retenue jusqu’au permis</translation>
</message>
<message>
<source>Helipad</source>
<translation>Hélisurface</translation>
</message>
<message>
<source>Help</source>
<translation>Aide</translation>
</message>
<message>
<source>Heron Ln, Birds</source>
<translation>allée des Hérons, Oiseaux</translation>
</message>
<message>
<source>High</source>
<translation>Max.</translation>
</message>
<message>
<source>High number</source>
<translation>Numéro le plus élevé</translation>
</message>
<message>
<source>High-intensity sheeting where a sign must be read from afar at night, or where crashes are frequent.</source>
<translation>Pellicule à haute intensité là où un panneau doit se lire de loin la nuit, ou là où les collisions sont fréquentes.</translation>
</message>
<message>
<source>History</source>
<translation>Historique</translation>
</message>
<message>
<source>History of all changes…</source>
<translation>Historique de tous les changements…</translation>
</message>
<message>
<source>History of {name}</source>
<translation>Historique de {name}</translation>
</message>
<message>
<source>History…</source>
<translation>Historique…</translation>
</message>
<message>
<source>Hold Ctrl or Shift to select several.
Keys: N next, P previous, F fix, E mark as an exception.</source>
<translation>Maintenez Ctrl ou Maj pour en sélectionner plusieurs.
Touches : N suivant, P précédent, F corriger, E marquer comme exception.</translation>
</message>
<message>
<source>Hold it for the rebuilding</source>
<translation>La réserver pour la reconstruction</translation>
</message>
<message>
<source>Hold {address} for rebuilding</source>
<translation>Retenir {address} pour la reconstruction</translation>
</message>
<message>
<source>House</source>
<translation>Maison</translation>
</message>
<message>
<source>Households on it: {count}.</source>
<translation>Ménages sur cette voie : {count}.</translation>
</message>
<message>
<source>Households whose address changes: {count}.</source>
<translation>Ménages dont l’adresse change : {count}.</translation>
</message>
<message>
<source>How</source>
<translation>Comment</translation>
</message>
<message>
<source>How many</source>
<translation>Combien</translation>
</message>
<message>
<source>How to post the number</source>
<translation>Comment afficher le numéro</translation>
</message>
<message>
<source>Hydrant</source>
<translation>Borne d’incendie</translation>
</message>
<message>
<source>I corrected it</source>
<translation>Je l’ai corrigé</translation>
</message>
<message>
<source>I could not check it</source>
<translation>Je n’ai pas pu le vérifier</translation>
</message>
<message>
<source>I have already redrawn the emergency zones</source>
<translation>J’ai déjà retracé les zones d’urgence</translation>
</message>
<message>
<source>I will draw the area on the map</source>
<translation>Je vais tracer le secteur sur la carte</translation>
</message>
<message>
<source>ID</source>
<translation>Identifiant</translation>
</message>
<message>
<source>IDs that features share in your layers: {count:,}.</source>
<translation>Identifiants communs à plusieurs entités de vos couches : {count:,}.</translation>
</message>
<message>
<source>If a colleague has moved an address book to PostGIS, open it in this project.</source>
<translation>Si un collègue a transféré un registre d’adresses dans PostGIS, ouvrez-le dans ce projet.</translation>
</message>
<message>
<source>If all are in one town</source>
<translation>Si toutes sont dans la même ville</translation>
</message>
<message>
<source>If all have the same one</source>
<translation>Si toutes ont le même</translation>
</message>
<message>
<source>If the building is more than {limit} from {edge}, or cannot be seen from the road, the number must be posted at the road.</source>
<translation>Si le bâtiment est à plus de {limit} {edge}, ou n’est pas visible de la voie, le numéro doit être affiché en bordure de celle-ci.</translation>
</message>
<message>
<source>If the property has electricity, the number must be lit at night.</source>
<translation>Si la propriété a l’électricité, le numéro doit être éclairé la nuit.</translation>
</message>
<message>
<source>If the {1} of {0} is a direction, spell it out.</source>
<translation>Si le {1} de {0} est une orientation, écrivez-la au long.</translation>
</message>
<message>
<source>Ignore moves of up to (metres)</source>
<translation>Ignorer les déplacements d’au plus (mètres)</translation>
</message>
<message>
<source>Impassable</source>
<translation>Impraticable</translation>
</message>
<message>
<source>Impassable road with a name or numbers</source>
<translation>Voie impraticable nommée ou numérotée</translation>
</message>
<message>
<source>Import</source>
<translation>Importer</translation>
</message>
<message>
<source>Import a plat</source>
<translation>Importer un plan de lotissement</translation>
</message>
<message>
<source>Import a plat…</source>
<translation>Importer un plan de lotissement…</translation>
</message>
<message>
<source>Import field edits</source>
<translation>Importer les modifications du terrain</translation>
</message>
<message>
<source>Import field edits…</source>
<translation>Importer les modifications du terrain…</translation>
</message>
<message>
<source>Import or compare</source>
<translation>Importer ou comparer</translation>
</message>
<message>
<source>Import or compare…</source>
<translation>Importer ou comparer…</translation>
</message>
<message>
<source>Import points</source>
<translation>Importer des points</translation>
</message>
<message>
<source>Import points…</source>
<translation>Importer des points…</translation>
</message>
<message>
<source>Import what a crew changed in QField or Mergin Maps.</source>
<translation>Importer ce qu’une équipe a modifié dans QField ou Mergin Maps.</translation>
</message>
<message>
<source>Import {name}</source>
<translation>Importer {name}</translation>
</message>
<message>
<source>Imported</source>
<translation>Points importés</translation>
</message>
<message>
<source>Imported on {day}.</source>
<translation>Importation du {day}.</translation>
</message>
<message>
<source>In a range only</source>
<translation>Dans une plage seulement</translation>
</message>
<message>
<source>In all, {0} roads have {1} for {2}.</source>
<translation>En tout, {0} voies portent {1} pour {2}.</translation>
</message>
<message>
<source>In another ESN</source>
<translation>Dans un autre ESN</translation>
</message>
<message>
<source>In another block's range</source>
<translation>Dans la plage d’un autre îlot</translation>
</message>
<message>
<source>In answer to: {0}</source>
<translation>En réponse à : {0}</translation>
</message>
<message>
<source>In doubt, and left as they are: {count}.</source>
<translation>Douteux, et laissés tels quels : {count}.</translation>
</message>
<message>
<source>In effect</source>
<translation>En vigueur</translation>
</message>
<message>
<source>In effect from</source>
<translation>En vigueur le</translation>
</message>
<message>
<source>In effect from {day}</source>
<translation>En vigueur à compter du {day}</translation>
</message>
<message>
<source>In effect from {day}.</source>
<translation>En vigueur à compter du {day}.</translation>
</message>
<message>
<source>In effect since {0}</source>
<translation>En vigueur depuis le {0}</translation>
</message>
<message>
<source>In every row, {0} may mean {1}</source>
<translation>Dans toutes les lignes, {0} peut désigner {1}</translation>
</message>
<message>
<source>In favour</source>
<translation>Pour</translation>
</message>
<message>
<source>In hundred blocks</source>
<translation>À raison d’une centaine par îlot</translation>
</message>
<message>
<source>In proportion, within the segment's range</source>
<translation>Par interpolation dans la plage du tronçon</translation>
</message>
<message>
<source>In proportion, within the segment's range.</source>
<translation>Interpolé dans la plage du tronçon.</translation>
</message>
<message>
<source>In the MSAG only</source>
<translation>Dans le MSAG seulement</translation>
</message>
<message>
<source>In the MSAG, {0} is written {1}.</source>
<translation>Dans le MSAG, {0} s’écrit {1}.</translation>
</message>
<message>
<source>In the basement</source>
<translation>Au sous-sol</translation>
</message>
<message>
<source>In the folder</source>
<translation>Dans le dossier</translation>
</message>
<message>
<source>In the line’s direction</source>
<translation>Dans le sens de la ligne</translation>
</message>
<message>
<source>In the office</source>
<translation>Au bureau</translation>
</message>
<message>
<source>In transition</source>
<translation>En transition</translation>
</message>
<message>
<source>In {table}, these are filled from your own columns: {fields}.</source>
<translation>Dans {table}, ces champs sont remplis d’après vos colonnes : {fields}.</translation>
</message>
<message>
<source>Include those that are on order already</source>
<translation>Inclure ce qui est déjà commandé</translation>
</message>
<message>
<source>Include what is only proposed, and mark the result as a draft</source>
<translation>Inclure ce qui n’est que proposé, et marquer le résultat comme ébauche</translation>
</message>
<message>
<source>Industrial</source>
<translation>Industriel</translation>
</message>
<message>
<source>Insert</source>
<translation>Insérer</translation>
</message>
<message>
<source>Install a newer QGIS, or add what is named to this one, and restart QGIS.</source>
<translation>Installez un QGIS plus récent, ou ajoutez à celui-ci ce qui est indiqué, puis redémarrez QGIS.</translation>
</message>
<message>
<source>Intersection</source>
<translation>Intersection</translation>
</message>
<message>
<source>Intersection and bridge numbers</source>
<translation>Numéros des intersections et des ponts</translation>
</message>
<message>
<source>Intersection and bridge numbers…</source>
<translation>Numéros des intersections et des ponts…</translation>
</message>
<message>
<source>Intersection range map</source>
<translation>Carte des plages par intersection</translation>
</message>
<message>
<source>Intersection range map…</source>
<translation>Carte des plages par intersection…</translation>
</message>
<message>
<source>Intersection with {road}</source>
<translation>Intersection avec {road}</translation>
</message>
<message>
<source>Intersections</source>
<translation>Intersections</translation>
</message>
<message>
<source>Intersections and bridges</source>
<translation>Intersections et ponts</translation>
</message>
<message>
<source>Intersections: {0:,}. Bridges: {1:,}. Not yet assigned: {2:,}.</source>
<translation>Intersections : {0:,}. Ponts : {1:,}. Pas encore attribués : {2:,}.</translation>
</message>
<message>
<source>Intersections: {places:,}. Blades: {blades:,}, of which {wanted:,} have not been verified in the field.</source>
<translation>Intersections : {places:,}. Plaques : {blades:,}, dont {wanted:,} à vérifier sur le terrain.</translation>
</message>
<message>
<source>Interval</source>
<translation>Intervalle</translation>
</message>
<message>
<source>Interval (one odd and one even)</source>
<translation>Intervalle (un pair et un impair)</translation>
</message>
<message>
<source>Interval tick</source>
<translation>Repère d’intervalle</translation>
</message>
<message>
<source>Issue and print</source>
<translation>Délivrer et imprimer</translation>
</message>
<message>
<source>Issue {address}</source>
<translation>Délivrer {address}</translation>
</message>
<message>
<source>It adds warnings ({count}): {first}</source>
<translation>Cela ajoute des alertes ({count}) : {first}</translation>
</message>
<message>
<source>It affects addresses.</source>
<translation>Cela touche des adresses.</translation>
</message>
<message>
<source>It becomes {name}, and its buildings get numbers. You see the changes first.</source>
<translation>La voie devient {name}, et ses bâtiments reçoivent des numéros. Vous voyez d’abord les changements.</translation>
</message>
<message>
<source>It came in this package, which no longer has it.</source>
<translation>Il provient de cette trousse, qui ne le contient plus.</translation>
</message>
<message>
<source>It cannot have been acknowledged before it was sent, or after today.</source>
<translation>L’accusé de réception ne peut être ni antérieur à l’envoi ni postérieur à aujourd’hui.</translation>
</message>
<message>
<source>It cannot have been sent before it was drafted, or after today.</source>
<translation>L’envoi ne peut être ni antérieur à la rédaction ni postérieur à aujourd’hui.</translation>
</message>
<message>
<source>It cannot hold {0}, only one of: {1}.</source>
<translation>Il ne peut pas contenir {0}, seulement l’une de ces valeurs : {1}.</translation>
</message>
<message>
<source>It carries the road for no more than {0}, so it takes no number.</source>
<translation>Il porte la voie sur {0} au plus; il ne reçoit donc pas de numéro.</translation>
</message>
<message>
<source>It changed after the postmaster’s adoption.</source>
<translation>L’adresse a changé après son adoption par le maître de poste.</translation>
</message>
<message>
<source>It changes an address.</source>
<translation>Cela change une adresse.</translation>
</message>
<message>
<source>It concerns {address}.</source>
<translation>Adresse visée : {address}.</translation>
</message>
<message>
<source>It did not exist then.</source>
<translation>N’existait pas à cette date.</translation>
</message>
<message>
<source>It does not follow the column's rule</source>
<translation>La valeur ne suit pas la règle de la colonne</translation>
</message>
<message>
<source>It does not meet a mapped road.</source>
<translation>Elle ne rencontre aucune voie cartographiée.</translation>
</message>
<message>
<source>It has a number and no street.</source>
<translation>Il y a un numéro, mais pas de rue.</translation>
</message>
<message>
<source>It has a point, and is in none of the road's ranges.</source>
<translation>L’adresse a un point, mais n’est dans aucune plage de la voie.</translation>
</message>
<message>
<source>It has a range and no name.</source>
<translation>Il y a une plage, mais pas de nom.</translation>
</message>
<message>
<source>It has a stray vertex {distance} away, which is left out.</source>
<translation>Un sommet égaré, à {distance}, est ignoré.</translation>
</message>
<message>
<source>It has changed since it was marked as an exception. {0}</source>
<translation>Il y a eu un changement depuis que l’exception a été accordée. {0}</translation>
</message>
<message>
<source>It has changed since the search. Search again.</source>
<translation>Il y a eu un changement depuis la recherche. Relancez-la.</translation>
</message>
<message>
<source>It has changed since {who} signed it off on {day}.</source>
<translation>Elle a changé depuis sa validation par {who} le {day}.</translation>
</message>
<message>
<source>It has no ESN.</source>
<translation>Il manque l’ESN.</translation>
</message>
<message>
<source>It has no agency for {layer}, which has a gap there.</source>
<translation>La zone n’a pas d’organisme pour {layer}, qui présente donc un vide à cet endroit.</translation>
</message>
<message>
<source>It has no coordinates.</source>
<translation>Il manque les coordonnées.</translation>
</message>
<message>
<source>It has no name that STREET_NAME can hold.</source>
<translation>Il n’y a aucun nom que STREET_NAME puisse contenir.</translation>
</message>
<message>
<source>It has no name, so it goes in UNNAMED_ROAD, without its range.</source>
<translation>Ce tronçon n’a pas de nom; il va donc dans UNNAMED_ROAD, sans sa plage.</translation>
</message>
<message>
<source>It has no name, which NENA requires.</source>
<translation>Il manque le nom, que la NENA exige.</translation>
</message>
<message>
<source>It has no number to change.</source>
<translation>Il n’y a pas de numéro à changer.</translation>
</message>
<message>
<source>It has no number yet.</source>
<translation>Il n’y a pas encore de numéro.</translation>
</message>
<message>
<source>It has no number.</source>
<translation>Il manque le numéro.</translation>
</message>
<message>
<source>It has no position.</source>
<translation>Il manque la position.</translation>
</message>
<message>
<source>It has no range, and is shown without one.</source>
<translation>Cette voie n’a pas de plage, et est représentée sans plage.</translation>
</message>
<message>
<source>It has no road name.</source>
<translation>Il manque le nom de la voie.</translation>
</message>
<message>
<source>It has no usable geometry, so its setback is not known.</source>
<translation>Aucune géométrie utilisable; le recul est donc inconnu.</translation>
</message>
<message>
<source>It has no usable geometry.</source>
<translation>Aucune géométrie utilisable.</translation>
</message>
<message>
<source>It has no value for {field}, which is required.</source>
<translation>Il manque la valeur du champ obligatoire {field}.</translation>
</message>
<message>
<source>It has no whole address.</source>
<translation>Son adresse est incomplète.</translation>
</message>
<message>
<source>It has several parts, and the template's layer takes only one.</source>
<translation>Sa géométrie a plusieurs parties, et la couche du gabarit n’en accepte qu’une.</translation>
</message>
<message>
<source>It has the fewest households: {count}, against {more} on {other}.</source>
<translation>Elle compte le moins de ménages : {count}, contre {more} sur {other}.</translation>
</message>
<message>
<source>It has this address already.</source>
<translation>Ce lot a déjà cette adresse.</translation>
</message>
<message>
<source>It is a place on the road, and gets no mail.</source>
<translation>C’est un lieu sur la voie, qui ne reçoit pas de courrier.</translation>
</message>
<message>
<source>It is a site that takes no address.</source>
<translation>Ce site ne reçoit pas d’adresse.</translation>
</message>
<message>
<source>It is a unit of {0}.</source>
<translation>C’est une unité du {0}.</translation>
</message>
<message>
<source>It is another name of {road}, whose name the points are given.</source>
<translation>C’est un autre nom de {road}, dont les points reçoivent le nom.</translation>
</message>
<message>
<source>It is approved, and has no date yet.</source>
<translation>Approuvée, sans date pour l’instant.</translation>
</message>
<message>
<source>It is at 0, 0, which a GPS writes when it has no fix.</source>
<translation>Le point est à 0, 0, ce qu’un GPS inscrit lorsqu’il n’a pas de position.</translation>
</message>
<message>
<source>It is gone from your data, so it is marked for deletion.</source>
<translation>Cet élément n’est plus dans vos données; il est donc marqué pour suppression.</translation>
</message>
<message>
<source>It is gone from your data. Ask the state to delete it.</source>
<translation>Cet élément n’est plus dans vos données. Demandez à l’État de le supprimer.</translation>
</message>
<message>
<source>It is in format {0}, and this version of the plugin reads format {1}.</source>
<translation>Elle est au format {0}, et cette version de l’extension lit le format {1}.</translation>
</message>
<message>
<source>It is in line with the centreline, so it has no side.</source>
<translation>Le site est dans l’axe de la voie; il n’a donc pas de côté.</translation>
</message>
<message>
<source>It is kept on the Cases tab, under Permits.</source>
<translation>La demande est conservée dans l’onglet Dossiers, sous Permis.</translation>
</message>
<message>
<source>It is listed under Cases &gt; Permits, and is offered first for a permit here.</source>
<translation>Elle figure sous Dossiers &gt; Permis, et sera offerte en premier pour un permis à cet endroit.</translation>
</message>
<message>
<source>It is marked as taking no address.</source>
<translation>Le site est marqué comme ne recevant pas d’adresse.</translation>
</message>
<message>
<source>It is measured at its entrance, {0} from the building.</source>
<translation>L’adresse est mesurée à son point d’accès, à {0} du bâtiment.</translation>
</message>
<message>
<source>It is measured where its driveway meets the road, {0} from the building.</source>
<translation>L’adresse est mesurée là où son entrée privée rejoint la voie, à {0} du bâtiment.</translation>
</message>
<message>
<source>It is not a county of West Virginia, so the county that you chose is written.</source>
<translation>Ce n’est pas un comté de la Virginie-Occidentale; le comté que vous avez choisi est donc inscrit.</translation>
</message>
<message>
<source>It is not in effect in the other edition.</source>
<translation>Cette entité n’est pas en vigueur dans l’autre édition.</translation>
</message>
<message>
<source>It is not known whether the status {words} means in effect, proposed or retired. Choose in the settings, or give an algorithm STATUSES, such as {word}=retired.</source>
<translation>On ne sait pas si le statut {words} signifie en vigueur, proposé ou retiré. Choisissez-le dans les paramètres, ou donnez STATUSES à un algorithme, par exemple {word}=retired.</translation>
</message>
<message>
<source>It is not on a named road that takes numbers.</source>
<translation>Ce lieu n’est pas sur une voie nommée qui reçoit des numéros.</translation>
</message>
<message>
<source>It is now {new}. Ctrl+Z undoes it.</source>
<translation>C’est maintenant {new}. Ctrl+Z pour annuler.</translation>
</message>
<message>
<source>It is proposed, and not yet approved.</source>
<translation>Proposée, et pas encore approuvée.</translation>
</message>
<message>
<source>It is retired.</source>
<translation>Retirée.</translation>
</message>
<message>
<source>It is still measured at its entrance, which has not moved.</source>
<translation>L’adresse reste mesurée à son point d’accès, qui n’a pas bougé.</translation>
</message>
<message>
<source>It is the polygons selected in the active layer</source>
<translation>Ce sont les polygones sélectionnés dans la couche active</translation>
</message>
<message>
<source>It is too large to be a standard.</source>
<translation>Le fichier est trop volumineux pour être une norme.</translation>
</message>
<message>
<source>It is {0} from {1}.</source>
<translation>À {0} de {1}.</translation>
</message>
<message>
<source>It is {distance} from {road}, and much nearer to {other}.</source>
<translation>L’adresse est à {distance} de {road}, et bien plus près de {other}.</translation>
</message>
<message>
<source>It joins the zone</source>
<translation>Rattacher à la zone</translation>
</message>
<message>
<source>It leaves every official list, and the agencies' next notices say so.</source>
<translation>Elle quitte toutes les listes officielles, et les prochains avis aux organismes le signalent.</translation>
</message>
<message>
<source>It lies along one of your segments.</source>
<translation>Ce tronçon longe l’un des vôtres.</translation>
</message>
<message>
<source>It lies outside its road’s range.</source>
<translation>L’adresse est hors de la plage de sa voie.</translation>
</message>
<message>
<source>It lies outside the area of {crs}. The CRS may be wrong, or X and Y swapped.</source>
<translation>Le point est hors de la zone de {crs}. Le SCR est peut-être erroné, ou X et Y intervertis.</translation>
</message>
<message>
<source>It lies outside the template's CRS.</source>
<translation>Cette entité est hors du SCR du gabarit.</translation>
</message>
<message>
<source>It matches several lots: {lots}.</source>
<translation>Plusieurs lots correspondent : {lots}.</translation>
</message>
<message>
<source>It may be {addresses}.</source>
<translation>Il peut s’agir de {addresses}.</translation>
</message>
<message>
<source>It may belong to {road} instead.</source>
<translation>Le site relève peut-être plutôt de {road}.</translation>
</message>
<message>
<source>It meets none of your roads.</source>
<translation>Ce tronçon ne rejoint aucune de vos voies.</translation>
</message>
<message>
<source>It must contrast with its background, and be seen from the road all year.</source>
<translation>Il doit contraster avec le fond et être visible de la voie toute l’année.</translation>
</message>
<message>
<source>It names no agency.</source>
<translation>Aucun organisme n’y est nommé.</translation>
</message>
<message>
<source>It needs your decision.</source>
<translation>Votre décision est requise.</translation>
</message>
<message>
<source>It needs {name} {oldest} or later, and this QGIS has {found}.</source>
<translation>Il lui faut {name} {oldest} ou plus récent, et ce QGIS a la version {found}.</translation>
</message>
<message>
<source>It needs {name} {oldest} or later, which this QGIS does not have.</source>
<translation>Il lui faut {name} {oldest} ou plus récent, que ce QGIS n’a pas.</translation>
</message>
<message>
<source>It once had this address</source>
<translation>Ce point a déjà eu cette adresse</translation>
</message>
<message>
<source>It runs through an intersection, where its range was divided by distance.</source>
<translation>Le tronçon traverse une intersection, où sa plage a été répartie selon la distance.</translation>
</message>
<message>
<source>It runs through two zones, so it takes the values of neither. Split it.</source>
<translation>Ce tronçon traverse deux zones et ne prend donc les valeurs d’aucune. Scindez-le.</translation>
</message>
<message>
<source>It says</source>
<translation>Inscription</translation>
</message>
<message>
<source>It shared this address with another site, and kept it</source>
<translation>Ce site partageait cette adresse avec un autre, et l’a gardée</translation>
</message>
<message>
<source>It should be</source>
<translation>Correction</translation>
</message>
<message>
<source>It should contrast with its background, and reflective block numerals are best.</source>
<translation>Il devrait contraster avec le fond, de préférence en chiffres droits réfléchissants.</translation>
</message>
<message>
<source>It takes effect on {0}.</source>
<translation>Entre en vigueur le {0}.</translation>
</message>
<message>
<source>It was accepted as {number} {road}, which is no longer in effect there.</source>
<translation>La ligne avait été acceptée comme {number} {road}, qui n’est plus en vigueur à cet endroit.</translation>
</message>
<message>
<source>It was chosen by hand.</source>
<translation>Elle a été choisie manuellement.</translation>
</message>
<message>
<source>It was edited outside the plugin, and was sent for approval.</source>
<translation>La modification a été faite hors de l’extension et soumise à l’approbation.</translation>
</message>
<message>
<source>It was named {name} on {day}. Tick each of these when it is done.</source>
<translation>La voie a été nommée {name} le {day}. Cochez chaque étape une fois faite.</translation>
</message>
<message>
<source>It was {number} in the field.</source>
<translation>C’était le {number} sur le terrain.</translation>
</message>
<message>
<source>It will wait for approval, and the letter is a draft.</source>
<translation>L’adresse attendra son approbation, et la lettre est une ébauche.</translation>
</message>
<message>
<source>It will wait for approval.</source>
<translation>Ce changement attendra son approbation.</translation>
</message>
<message>
<source>It will wait for approval. The effective date is chosen then.</source>
<translation>Le changement devra être approuvé. La date d’entrée en vigueur sera alors choisie.</translation>
</message>
<message>
<source>It would be out of order with {numbers}.</source>
<translation>L’ordre ne serait plus respecté par rapport à {numbers}.</translation>
</message>
<message>
<source>It would change nothing.</source>
<translation>Cela ne changerait rien.</translation>
</message>
<message>
<source>It would make a new error: {0}</source>
<translation>Cela créerait une nouvelle erreur : {0}</translation>
</message>
<message>
<source>Its ESN is {listed} in the list, and {esn} in the layers.</source>
<translation>Son ESN est {listed} dans la liste, et {esn} dans les couches.</translation>
</message>
<message>
<source>Its address lacks: {parts}. Add that to the layer, or to the letterhead.</source>
<translation>Il manque à son adresse : {parts}. Complétez la couche ou l’en-tête de lettre.</translation>
</message>
<message>
<source>Its addresses and ranges stay as they are.</source>
<translation>Ses adresses et ses plages restent telles quelles.</translation>
</message>
<message>
<source>Its addresses are in two communities or ESNs, so it takes neither. Split it.</source>
<translation>Ses adresses relèvent de deux localités ou de deux ESN; le tronçon ne reçoit donc aucune des deux valeurs. Scindez-le.</translation>
</message>
<message>
<source>Its addresses were on {road}</source>
<translation>Ses adresses étaient sur {road}</translation>
</message>
<message>
<source>Its distance from its road is not known, so it is taken to stand near it.</source>
<translation>Sa distance à la voie est inconnue; le bâtiment est donc réputé en être proche.</translation>
</message>
<message>
<source>Its domain name, such as example.org</source>
<translation>Son nom de domaine, comme example.org</translation>
</message>
<message>
<source>Its door is on the left</source>
<translation>Sa porte est à gauche</translation>
</message>
<message>
<source>Its door is on the right</source>
<translation>Sa porte est à droite</translation>
</message>
<message>
<source>Its driveway was named {road}</source>
<translation>Son entrée privée a été nommée {road}</translation>
</message>
<message>
<source>Its effective date is chosen when it is approved.</source>
<translation>Sa date d’entrée en vigueur est choisie à l’approbation.</translation>
</message>
<message>
<source>Its entrance is set</source>
<translation>Son point d’accès est défini</translation>
</message>
<message>
<source>Its layers are added to this project, with the team's standard.</source>
<translation>Ses couches sont ajoutées à ce projet, avec la norme de l’équipe.</translation>
</message>
<message>
<source>Its legacy name, which is kept, is not its present name.</source>
<translation>Son nom hérité, qui est conservé, n’est pas son nom actuel.</translation>
</message>
<message>
<source>Its length, as measured in {0}</source>
<translation>Sa longueur, mesurée dans {0}</translation>
</message>
<message>
<source>Its length, in {0}</source>
<translation>Sa longueur, en {0}</translation>
</message>
<message>
<source>Its lot has no owner’s name.</source>
<translation>Son lot n’a pas de nom de propriétaire.</translation>
</message>
<message>
<source>Its lot, {lot}, is not among the parcels.</source>
<translation>Son lot, {lot}, n’est pas parmi les parcelles.</translation>
</message>
<message>
<source>Its name is right</source>
<translation>Son nom est exact</translation>
</message>
<message>
<source>Its number</source>
<translation>Son numéro</translation>
</message>
<message>
<source>Its number has no whole part.</source>
<translation>Son numéro n’a pas de partie entière.</translation>
</message>
<message>
<source>Its number is not proposed again, and it can be reinstated.</source>
<translation>Son numéro n’est plus proposé, et elle peut être rétablie.</translation>
</message>
<message>
<source>Its number, if it has one</source>
<translation>Son numéro, s’il y en a un</translation>
</message>
<message>
<source>Its numbers begin again, or turn round, part way along.</source>
<translation>Ses numéros recommencent ou changent de sens en cours de route.</translation>
</message>
<message>
<source>Its numbers follow no even spacing.</source>
<translation>Ses numéros ne suivent aucun espacement régulier.</translation>
</message>
<message>
<source>Its old address is not known.</source>
<translation>Son ancienne adresse est inconnue.</translation>
</message>
<message>
<source>Its owner has no mailing address.</source>
<translation>Son propriétaire n’a pas d’adresse postale.</translation>
</message>
<message>
<source>Its photograph {file} cannot be found.</source>
<translation>Sa photo {file} est introuvable.</translation>
</message>
<message>
<source>Its pieces name different agencies. Those of the first are sent.</source>
<translation>Ses parties nomment des organismes différents. Ceux de la première sont envoyés.</translation>
</message>
<message>
<source>Its postcode in the layers is {postcode}.</source>
<translation>Son code postal dans les couches est {postcode}.</translation>
</message>
<message>
<source>Its ranges have changed</source>
<translation>Ses plages ont changé</translation>
</message>
<message>
<source>Its road is not among the streets, so the name goes in COMMENTS.</source>
<translation>Sa voie n’est pas parmi les rues; le nom va donc dans COMMENTS.</translation>
</message>
<message>
<source>Its road is not in the list of roads.</source>
<translation>Sa voie n’est pas dans la liste des voies.</translation>
</message>
<message>
<source>Its road's name, and the next free number on that road</source>
<translation>Le nom de sa voie, et le prochain numéro libre sur cette voie</translation>
</message>
<message>
<source>Its road’s computed range was widened to hold it.</source>
<translation>La plage calculée de sa voie a été élargie pour la contenir.</translation>
</message>
<message>
<source>Its rows cannot be found again, as its key is not a plain integer.</source>
<translation>Ses lignes ne peuvent pas être retrouvées, car sa clé n’est pas un entier simple.</translation>
</message>
<message>
<source>Its sides are in two communities, and MSAG_LLC holds only the left one.</source>
<translation>Ses côtés sont dans deux localités, et MSAG_LLC ne contient que celle de gauche.</translation>
</message>
<message>
<source>Its sides run opposite ways, which the state's form cannot show.</source>
<translation>Ses côtés vont en sens contraires, ce que le format de l’État ne peut pas représenter.</translation>
</message>
<message>
<source>Its subdivision…</source>
<translation>Son lotissement…</translation>
</message>
<message>
<source>Its suffix is a unit in the layer.</source>
<translation>Son suffixe est une unité dans la couche.</translation>
</message>
<message>
<source>Its unit is a suffix in the layer.</source>
<translation>Son unité est un suffixe dans la couche.</translation>
</message>
<message>
<source>Its zip file, or STREET.shp</source>
<translation>Son fichier zip, ou STREET.shp</translation>
</message>
<message>
<source>Its {axis} coordinate, in {crs}</source>
<translation>Sa coordonnée {axis}, dans {crs}</translation>
</message>
<message>
<source>Its {side} side: {ranges}</source>
<translation>Son côté de {side} : {ranges}</translation>
</message>
<message>
<source>January February March April May June July August September October November December</source>
<translation>janvier février mars avril mai juin juillet août septembre octobre novembre décembre</translation>
</message>
<message>
<source>Join</source>
<translation>Rejoindre</translation>
</message>
<message>
<source>Join a PostGIS address book</source>
<translation>Rejoindre un registre d’adresses PostGIS</translation>
</message>
<message>
<source>Join a PostGIS address book…</source>
<translation>Rejoindre un registre d’adresses PostGIS…</translation>
</message>
<message>
<source>Join rows across unused numbers</source>
<translation>Réunir les lignes par-delà les numéros inutilisés</translation>
</message>
<message>
<source>Join them</source>
<translation>Les raccorder</translation>
</message>
<message>
<source>Joined</source>
<translation>Raccordée</translation>
</message>
<message>
<source>Just added</source>
<translation>Nouvelle</translation>
</message>
<message>
<source>Keep a request open</source>
<translation>Laisser une demande en cours</translation>
</message>
<message>
<source>Keep it</source>
<translation>La conserver</translation>
</message>
<message>
<source>Keep it open</source>
<translation>Laisser en cours</translation>
</message>
<message>
<source>Keep my changes to its style</source>
<translation>Conserver mes changements de style</translation>
</message>
<message>
<source>Keep the first crew's</source>
<translation>Garder celle de la 1re équipe</translation>
</message>
<message>
<source>Keep the number</source>
<translation>Garder le numéro</translation>
</message>
<message>
<source>Keep the number, count units up (U)</source>
<translation>Même numéro, unité suivante (U)</translation>
</message>
<message>
<source>Keep the office's</source>
<translation>Garder celle du bureau</translation>
</message>
<message>
<source>Keep the scorecard in the address book, to compare the next one with</source>
<translation>Conserver le bilan dans le registre d’adresses, pour y comparer le prochain</translation>
</message>
<message>
<source>Keep their numbers</source>
<translation>Gardent leur numéro</translation>
</message>
<message>
<source>Keeps its number</source>
<translation>Garde son numéro</translation>
</message>
<message>
<source>Kept in the history</source>
<translation>Conservé dans l’historique</translation>
</message>
<message>
<source>Kept, since it does not follow the column's rule</source>
<translation>Valeur conservée, car elle ne suit pas la règle de la colonne</translation>
</message>
<message>
<source>Kept, with its ID</source>
<translation>Conservé, avec son identifiant</translation>
</message>
<message>
<source>Kind</source>
<translation>Type</translation>
</message>
<message>
<source>L {0}, R {1}</source>
<translation>G {0}, D {1}</translation>
</message>
<message>
<source>LSt_Name, with the parts that have no field</source>
<translation>LSt_Name, avec les parties qui n’ont pas de champ</translation>
</message>
<message>
<source>Label and style the layers</source>
<translation>Étiqueter les couches et appliquer les styles</translation>
</message>
<message>
<source>Label numbers and road names on layers that have no labels</source>
<translation>Afficher les numéros et les noms de voie sur les couches sans étiquettes</translation>
</message>
<message>
<source>Labels</source>
<translation>Étiquettes</translation>
</message>
<message>
<source>Labels: {count:,}.</source>
<translation>Étiquettes : {count:,}.</translation>
</message>
<message>
<source>Lane is meant for a fire road or a private road.</source>
<translation>Le type Lane est destiné à un chemin d’incendie ou à une voie privée.</translation>
</message>
<message>
<source>Lane is meant for a private road or a driveway, and Road for a public one over two miles long.</source>
<translation>Le type Lane est destiné à une voie ou à une entrée privée, et Road, à une voie publique de plus de deux milles.</translation>
</message>
<message>
<source>Last day</source>
<translation>Dernier jour</translation>
</message>
<message>
<source>Last made</source>
<translation>Dernière révision</translation>
</message>
<message>
<source>Last name</source>
<translation>Nom de famille</translation>
</message>
<message>
<source>Last notified</source>
<translation>Dernier avis</translation>
</message>
<message>
<source>Last package sent</source>
<translation>Dernier dossier envoyé</translation>
</message>
<message>
<source>Last verified on {day} by {who}.</source>
<translation>Dernière vérification le {day} par {who}.</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitude</translation>
</message>
<message>
<source>Latitude and longitude</source>
<translation>Latitude et longitude</translation>
</message>
<message>
<source>Latitude and longitude mean WGS 84. The CRS was not used.</source>
<translation>La latitude et la longitude s’entendent en WGS 84. Le SCR n’a pas servi.</translation>
</message>
<message>
<source>Latitude and longitude. Mark it, to give it a number</source>
<translation>Latitude et longitude. Marquez ce point pour lui donner un numéro</translation>
</message>
<message>
<source>Latitude {lat} and longitude {lon} are far from the other rows. A sign is wrong, or they are swapped.</source>
<translation>La latitude {lat} et la longitude {lon} sont loin des autres lignes. Un signe est erroné, ou elles sont interverties.</translation>
</message>
<message>
<source>Layer</source>
<translation>Couche</translation>
</message>
<message>
<source>Layer of bridges</source>
<translation>Couche des ponts</translation>
</message>
<message>
<source>Layer or table</source>
<translation>Couche ou table</translation>
</message>
<message>
<source>Layers</source>
<translation>Couches</translation>
</message>
<message>
<source>Learn the numbering scheme</source>
<translation>Déduire le système de numérotation</translation>
</message>
<message>
<source>Learned from the existing addresses</source>
<translation>Déduite des adresses existantes</translation>
</message>
<message>
<source>Learning from the existing addresses</source>
<translation>Analyse des adresses existantes</translation>
</message>
<message>
<source>Learning how the other columns are filled…</source>
<translation>Analyse de la façon dont les autres colonnes sont remplies…</translation>
</message>
<message>
<source>Learning the column rules</source>
<translation>Apprentissage des règles de colonne</translation>
</message>
<message>
<source>Learning the numbering scheme</source>
<translation>Déduction du système de numérotation</translation>
</message>
<message>
<source>Leave empty to use this project’s last export</source>
<translation>Laissez vide pour utiliser la dernière exportation de ce projet</translation>
</message>
<message>
<source>Leave it deleted</source>
<translation>La laisser supprimée</translation>
</message>
<message>
<source>Leave it off if you work alone: a new or changed address or road name is then in effect as soon as it is made. With it on, each is only proposed, and stays out of exports until someone approves it on the Review tab.</source>
<translation>Laissez cette option désactivée si vous travaillez seul : une adresse ou un nom de voie ajouté ou modifié entre alors aussitôt en vigueur. Si elle est activée, chacun n’est que proposé, et reste hors des exportations jusqu’à son approbation dans l’onglet Révision.</translation>
</message>
<message>
<source>Leave out buildings under</source>
<translation>Omettre les bâtiments de moins de</translation>
</message>
<message>
<source>Leave out buildings under (m²)</source>
<translation>Omettre les bâtiments de moins de (m²)</translation>
</message>
<message>
<source>Leave out of their first notice</source>
<translation>Omettre de son premier avis</translation>
</message>
<message>
<source>Leave out what its filter hides</source>
<translation>Exclure ce que masque son filtre</translation>
</message>
<message>
<source>Left</source>
<translation>Gauche</translation>
</message>
<message>
<source>Left and right are as you face the way that the numbers rise.</source>
<translation>La gauche et la droite s’entendent dans le sens croissant des numéros.</translation>
</message>
<message>
<source>Left and right follow the arrows on the map.</source>
<translation>La gauche et la droite suivent les flèches sur la carte.</translation>
</message>
<message>
<source>Left as they are where no polygon has a value ({count}): {which}</source>
<translation>Laissés tels quels là où aucun polygone n’a de valeur ({count}) : {which}</translation>
</message>
<message>
<source>Left as they are where polygons overlap and disagree ({count}): {which}</source>
<translation>Laissés tels quels là où des polygones superposés se contredisent ({count}) : {which}</translation>
</message>
<message>
<source>Left from</source>
<translation>Début à gauche</translation>
</message>
<message>
<source>Left out</source>
<translation>Omis</translation>
</message>
<message>
<source>Left out because they are marked as exceptions: {count}.</source>
<translation>Omis parce que marqués comme exceptions : {count}.</translation>
</message>
<message>
<source>Left ranges</source>
<translation>Plages de gauche</translation>
</message>
<message>
<source>Left side</source>
<translation>Côté gauche</translation>
</message>
<message>
<source>Left to</source>
<translation>Fin à gauche</translation>
</message>
<message>
<source>Left to decide next time: {count}.</source>
<translation>À décider la prochaine fois : {count}.</translation>
</message>
<message>
<source>Left without a number, and listed first: {0}.</source>
<translation>Laissés sans numéro, en tête de liste : {0}.</translation>
</message>
<message>
<source>Legend</source>
<translation>Inscription</translation>
</message>
<message>
<source>Lengths in</source>
<translation>Longueurs en</translation>
</message>
<message>
<source>Letter for one address…</source>
<translation>Lettre pour une adresse…</translation>
</message>
<message>
<source>Letterhead</source>
<translation>En-tête de lettre</translation>
</message>
<message>
<source>Letters</source>
<translation>Lettres</translation>
</message>
<message>
<source>Letters and notices</source>
<translation>Lettres et avis</translation>
</message>
<message>
<source>Letters that contrast with a reflective background. White on green is recommended.</source>
<translation>Lettres contrastant avec un fond réfléchissant. Le blanc sur vert est recommandé.</translation>
</message>
<message>
<source>Letters to residents</source>
<translation>Lettres aux résidents</translation>
</message>
<message>
<source>Letters to residents…</source>
<translation>Lettres aux résidents…</translation>
</message>
<message>
<source>Letters: A, B, C</source>
<translation>Lettres : A, B, C</translation>
</message>
<message>
<source>Letters: {count:,}.</source>
<translation>Lettres : {count:,}.</translation>
</message>
<message>
<source>Letter…</source>
<translation>Lettre…</translation>
</message>
<message>
<source>Level</source>
<translation>Niveau</translation>
</message>
<message>
<source>Line {0} is not valid JSON: {1}.</source>
<translation>La ligne {0} n’est pas du JSON valide : {1}.</translation>
</message>
<message>
<source>Lines</source>
<translation>Lignes</translation>
</message>
<message>
<source>Link the zones to their agencies</source>
<translation>Lier les zones à leurs organismes</translation>
</message>
<message>
<source>List</source>
<translation>Liste</translation>
</message>
<message>
<source>List from 1 to {0} units, one to a line.</source>
<translation>Inscrivez de 1 à {0} unités, une par ligne.</translation>
</message>
<message>
<source>List of addresses</source>
<translation>Liste d’adresses</translation>
</message>
<message>
<source>List of owners</source>
<translation>Liste des propriétaires</translation>
</message>
<message>
<source>List of what is left out</source>
<translation>Liste des omissions</translation>
</message>
<message>
<source>List only what the map shows.</source>
<translation>Lister seulement ce que montre la carte.</translation>
</message>
<message>
<source>List the owners’ names and mailing addresses</source>
<translation>Indiquer les noms et adresses postales des propriétaires</translation>
</message>
<message>
<source>List them</source>
<translation>Voir la liste</translation>
</message>
<message>
<source>List to print</source>
<translation>Liste à imprimer</translation>
</message>
<message>
<source>Listed address</source>
<translation>Adresse dans la liste</translation>
</message>
<message>
<source>Listing numbers and signs</source>
<translation>Inventaire des numéros et des panneaux</translation>
</message>
<message>
<source>Listing the columns' values</source>
<translation>Recensement des valeurs des colonnes</translation>
</message>
<message>
<source>Listing the roads to sign off</source>
<translation>Inventaire des voies à valider</translation>
</message>
<message>
<source>Listing what waits for a decision</source>
<translation>Recherche de ce qui attend une décision</translation>
</message>
<message>
<source>Lists</source>
<translation>Listes</translation>
</message>
<message>
<source>Lists and reports</source>
<translation>Listes et rapports</translation>
</message>
<message>
<source>Lists the addresses and road segments that were added, changed and retired, old beside new, from the history in the address book or companion file. It writes a web page, which ends with the MSAG rows to insert and delete, and a CSV file beside it.

Give a first day for what took effect in a period. Without one, it covers everything since the last recorded report. A proposal appears once it is in effect.</source>
<translation>Dresse la liste des adresses et des tronçons ajoutés, modifiés et retirés, avant et après, d’après l’historique du registre d’adresses ou du fichier compagnon. Produit une page Web, qui se termine par les lignes du MSAG à insérer et à supprimer, ainsi qu’un fichier CSV.

Indiquez un premier jour pour obtenir ce qui est entré en vigueur pendant une période. Sinon, le rapport couvre tout depuis le dernier rapport consigné. Une proposition y figure une fois en vigueur.</translation>
</message>
<message>
<source>Lists the buildings and the parcels that have no address, and the addresses that have no building. Give buildings, parcels or both.

Each is a point with kind (building, parcel, address, or unreadable for one with no usable geometry), subject and detail. An address belongs to the nearest building within reach or, failing that, to one on its parcel that has none.</source>
<translation>Dresse la liste des bâtiments et des parcelles sans adresse, et des adresses sans bâtiment. Fournissez les bâtiments, les parcelles ou les deux.

Chaque cas est un point avec kind (building, parcel, address, ou unreadable faute de géométrie utilisable), subject et detail. Une adresse appartient au bâtiment le plus proche dans le rayon donné ou, à défaut, à un bâtiment sans adresse de sa parcelle.</translation>
</message>
<message>
<source>Lists the number plates and road name signs that are needed, with the standard's specifications. It leaves out those that the address book records as ordered, put up or verified. For one road or area, select or filter the layers.</source>
<translation>Dresse la liste des plaques de numéro et des panneaux de rue requis, avec les spécifications de la norme. Omet ceux que le registre d’adresses dit commandés, posés ou vérifiés. Pour une seule voie ou un secteur, sélectionnez ou filtrez les couches.</translation>
</message>
<message>
<source>Lists what was added, removed, moved and changed between two editions of an address or road layer, such as your own and the state's. They may have different columns, spellings, CRSs and row orders. Features are paired by ID, or else by address and position. A retired feature counts as absent.

Each row has change (added, removed, moved or changed) and what (the values that differ, with position for a move). The log says which columns were compared.</source>
<translation>Liste ce qui a été ajouté, supprimé, déplacé et modifié entre deux éditions d’une couche d’adresses ou de voies, comme la vôtre et celle de l’État. Leurs colonnes, leurs graphies, leurs SCR et l’ordre de leurs lignes peuvent différer. Les entités sont appariées par identifiant, ou sinon par adresse et position. Une entité retirée compte comme absente.

Chaque ligne a change (added, removed, moved ou changed) et what (les valeurs qui diffèrent, avec position pour un déplacement). Le journal indique les colonnes comparées.</translation>
</message>
<message>
<source>Load these from a file…</source>
<translation>Charger depuis un fichier…</translation>
</message>
<message>
<source>Local</source>
<translation>Locale</translation>
</message>
<message>
<source>Local numbering rules</source>
<translation>Règles locales de numérotation</translation>
</message>
<message>
<source>Local road</source>
<translation>Voie locale</translation>
</message>
<message>
<source>Lock a road, so that every click is numbered on it. Its key is L.</source>
<translation>Verrouiller une voie, pour que chaque clic y soit numéroté. Touche L.</translation>
</message>
<message>
<source>Lodging</source>
<translation>Hébergement</translation>
</message>
<message>
<source>Log a discrepancy</source>
<translation>Consigner une anomalie</translation>
</message>
<message>
<source>Log a discrepancy here…</source>
<translation>Consigner une anomalie ici…</translation>
</message>
<message>
<source>Log a discrepancy…</source>
<translation>Consigner une anomalie…</translation>
</message>
<message>
<source>Logo</source>
<translation>Logo</translation>
</message>
<message>
<source>Logo (optional)</source>
<translation>Logo (facultatif)</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitude</translation>
</message>
<message>
<source>Looking for spellings</source>
<translation>Recherche des graphies</translation>
</message>
<message>
<source>Looking through the names…</source>
<translation>Examen des noms…</translation>
</message>
<message>
<source>Loose end</source>
<translation>Extrémité libre</translation>
</message>
<message>
<source>Lot</source>
<translation>Lot</translation>
</message>
<message>
<source>Lot {label}</source>
<translation>Lot {label}</translation>
</message>
<message>
<source>Lots, and their label</source>
<translation>Lots, et leur désignation</translation>
</message>
<message>
<source>Lots: {count}, with the table as CSV beside it.</source>
<translation>Lots : {count}, avec le tableau en CSV à côté.</translation>
</message>
<message>
<source>Lots: {count}. Waiting to be released: {waiting}.</source>
<translation>Lots : {count}. En attente de mise en service : {waiting}.</translation>
</message>
<message>
<source>Lots: {lots}. Road segments: {roads}.</source>
<translation>Lots : {lots}. Tronçons : {roads}.</translation>
</message>
<message>
<source>Low</source>
<translation>Min.</translation>
</message>
<message>
<source>Low number</source>
<translation>Numéro le plus bas</translation>
</message>
<message>
<source>Lowest number</source>
<translation>Plus petit numéro</translation>
</message>
<message>
<source>MSAG</source>
<translation>MSAG</translation>
</message>
<message>
<source>MSAG communities</source>
<translation>Localités du MSAG</translation>
</message>
<message>
<source>MSAG community</source>
<translation>Localité du MSAG</translation>
</message>
<message>
<source>MSAG community, where the layers have none</source>
<translation>Localité du MSAG, là où les couches n’en ont pas</translation>
</message>
<message>
<source>MSAG is compared only in the review. Give REVIEW too.</source>
<translation>MSAG n’est comparé que dans la révision. Indiquez aussi REVIEW.</translation>
</message>
<message>
<source>MSAG match rate, per cent</source>
<translation>Taux de concordance du MSAG, en pourcentage</translation>
</message>
<message>
<source>MSAG range differs</source>
<translation>Plage différente dans le MSAG</translation>
</message>
<message>
<source>MSAG rows</source>
<translation>Lignes du MSAG</translation>
</message>
<message>
<source>MSAG rows to delete: {deletes}. To insert: {inserts}.</source>
<translation>Lignes du MSAG à supprimer : {deletes}. À insérer : {inserts}.</translation>
</message>
<message>
<source>MSAG rows: {rows:,}. Streets: {streets:,}.</source>
<translation>Lignes du MSAG : {rows:,}. Rues : {streets:,}.</translation>
</message>
<message>
<source>MSAG to test against</source>
<translation>MSAG à comparer</translation>
</message>
<message>
<source>MSAG whose spellings the legacy fields take</source>
<translation>MSAG dont les champs hérités reprennent les graphies</translation>
</message>
<message>
<source>MSAG, or list of addresses</source>
<translation>MSAG, ou liste d’adresses</translation>
</message>
<message>
<source>MSAG: delete</source>
<translation>MSAG : supprimer</translation>
</message>
<message>
<source>MSAG: insert</source>
<translation>MSAG : insérer</translation>
</message>
<message>
<source>MSAG_LLC list</source>
<translation>Liste MSAG_LLC</translation>
</message>
<message>
<source>MSAG…</source>
<translation>MSAG…</translation>
</message>
<message>
<source>Made a unit</source>
<translation>Convertie en unité</translation>
</message>
<message>
<source>Made on</source>
<translation>Produit le</translation>
</message>
<message>
<source>Mail to</source>
<translation>Poster à</translation>
</message>
<message>
<source>Mail to {address} may reach another building, so deliver this one by hand.</source>
<translation>Le courrier adressé au {address} pourrait arriver à un autre bâtiment; remettez donc cette lettre en main propre.</translation>
</message>
<message>
<source>Mailing address</source>
<translation>Adresse postale</translation>
</message>
<message>
<source>Mailing labels</source>
<translation>Étiquettes postales</translation>
</message>
<message>
<source>Mailing labels…</source>
<translation>Étiquettes postales…</translation>
</message>
<message>
<source>Mailing line 2</source>
<translation>Adresse postale : ligne 2</translation>
</message>
<message>
<source>Mailing postcode</source>
<translation>Adresse postale : code postal</translation>
</message>
<message>
<source>Mailing state</source>
<translation>Adresse postale : province ou État</translation>
</message>
<message>
<source>Mailing town</source>
<translation>Adresse postale : ville</translation>
</message>
<message>
<source>Main road</source>
<translation>Voie principale</translation>
</message>
<message>
<source>Maine</source>
<translation>Maine</translation>
</message>
<message>
<source>Make a layer from a spreadsheet of coordinates, a GPX file or photographs.</source>
<translation>Créer une couche à partir d’un classeur de coordonnées, d’un fichier GPX ou de photos.</translation>
</message>
<message>
<source>Make it a unit, or renumber the road.</source>
<translation>Faites-en une unité, ou renumérotez la voie.</translation>
</message>
<message>
<source>Make it a unit, renumber the road, or add a suffix.</source>
<translation>Faites-en une unité, renumérotez la voie ou ajoutez un suffixe.</translation>
</message>
<message>
<source>Make it stand out from its background, by day and by night, and take down any other number that could be mistaken for it.</source>
<translation>Faites-le bien ressortir sur son fond, de jour comme de nuit, et enlevez tout autre numéro qui pourrait prêter à confusion.</translation>
</message>
<message>
<source>Make it {0}</source>
<translation>En faire le {0}</translation>
</message>
<message>
<source>Make it {0} of {1}</source>
<translation>En faire {0} du {1}</translation>
</message>
<message>
<source>Make mailing labels</source>
<translation>Produire des étiquettes postales</translation>
</message>
<message>
<source>Make the MSAG</source>
<translation>Produire le MSAG</translation>
</message>
<message>
<source>Make the address map book</source>
<translation>Produire l’atlas des adresses</translation>
</message>
<message>
<source>Make the conversion package</source>
<translation>Produire le dossier de conversion</translation>
</message>
<message>
<source>Make the intersection range map</source>
<translation>Produire la carte des plages par intersection</translation>
</message>
<message>
<source>Make the order list of plates and signs</source>
<translation>Produire la liste de commande des plaques et des panneaux</translation>
</message>
<message>
<source>Make the {count} homes into units</source>
<translation>Convertir les {count} logements en unités</translation>
</message>
<message>
<source>Makes a label for each owner, or for each occupied address and unit. For one road or area, select or filter the addresses. A PDF fits Avery 5160 or L7160 sheets, and a spreadsheet has columns for a mail merge.</source>
<translation>Produit une étiquette par propriétaire, ou par adresse et unité occupée. Pour une seule voie ou un secteur, sélectionnez ou filtrez les adresses. Le PDF convient aux feuilles Avery 5160 ou L7160, et le classeur a des colonnes pour le publipostage.</translation>
</message>
<message>
<source>Makes an address book: one GeoPackage with layers for roads, addresses, emergency zones and driveways, each with its form and style. The roads are copied in with all their fields, and the book takes their CRS. With no roads, give a CRS.

The standard fills the pick lists. By default it is the project's, or else the one for where the roads lie. An existing file is never replaced.</source>
<translation>Crée un registre d’adresses : un seul GeoPackage avec des couches pour les voies, les adresses, les zones d’urgence et les entrées privées, chacune avec son formulaire et son style. Les voies y sont copiées avec tous leurs champs, et le registre prend leur SCR. Sans voies, indiquez un SCR.

La norme remplit les listes de choix. Par défaut, c’est celle du projet ou, sinon, celle de l’endroit où se trouvent les voies. Un fichier existant n’est jamais remplacé.</translation>
</message>
<message>
<source>Makes an empty address layer in this file. Your roads stay in their own layer.</source>
<translation>Crée une couche d’adresses vide dans ce fichier. Vos voies restent dans leur propre couche.</translation>
</message>
<message>
<source>Makes one crew's offline project for QField or Mergin Maps, in a new folder that has the crew's name. Its form gives each new point a provisional number.

Its work list has the open comments, and the open findings that a “visit” can settle, or “all”, or “none”. Parcels are sent without their owners.

It holds everything unless you give an area. An existing package is never replaced.</source>
<translation>Crée le projet hors ligne d’une équipe pour QField ou Mergin Maps, dans un nouveau dossier qui porte le nom de l’équipe. Son formulaire donne un numéro provisoire à chaque nouveau point.

Sa liste de tâches contient les commentaires en cours et des constats en cours : ceux qu’une visite peut régler (« visit »), tous (« all ») ou aucun (« none »). Les parcelles sont envoyées sans leurs propriétaires.

Le projet contient tout, sauf si vous indiquez une étendue. Une trousse existante n’est jamais remplacée.</translation>
</message>
<message>
<source>Makes the Master Street Address Guide from the roads' ranges: street, low, high, parity (O, E or B), community and esn, in capitals. Save it as CSV or XLSX.

Ranges that follow on in one community and ESN are merged, and odd and even ones that interleave make one row of parity B. A side with no community or ESN takes its zone's. With addresses, it lists those that no row would validate.

REVIEW is the yearly review, to check and sign: the zones with their agencies, the year's changes and every row. Given the 9-1-1 provider's MSAG, it also lists the differences, the corrections to send, and the addresses that would be misrouted.</source>
<translation>Produit le répertoire des adresses municipales (MSAG) à partir des plages des voies : street, low, high, parity (O, E ou B), community et esn, en majuscules. Enregistrez-le en CSV ou en XLSX.

Les plages qui se suivent dans une même localité et un même ESN sont fusionnées, et les plages paires et impaires qui s’entrelacent forment une ligne de parité B. Un côté sans localité ou sans ESN prend ceux de sa zone. Avec des adresses, l’algorithme signale celles qu’aucune ligne ne validerait.

REVIEW est la révision annuelle, à vérifier et à signer : les zones et leurs organismes, les changements de l’année et toutes les lignes. Avec le MSAG du fournisseur 9-1-1, elle indique aussi les différences, les corrections à envoyer et les adresses qui seraient mal acheminées.</translation>
</message>
<message>
<source>Makes the map that the post office asks for, as one PDF: the low and high numbers on each side of each road, from one intersection to the next.

The layer’s own ranges are shown. They are computed only for a road that has addresses and no range, or where the layer has none at all.</source>
<translation>Produit en un seul PDF la carte que demande le bureau de poste : le plus petit et le plus grand numéro de chaque côté de chaque voie, d’une intersection à l’autre.

Les plages représentées sont celles de la couche. Elles ne sont calculées que pour une voie qui a des adresses sans plage, ou si la couche n’en a aucune.</translation>
</message>
<message>
<source>Makes the maps on which a town reviews its addresses, as one PDF: a cover, an overview, numbered sheets, an enlargement of each crowded place, a road index, the review checklist and a correction form.

Every number is printed clear of the others. The sheets show each road’s origin, direction and interval ticks, and colour the points by kind. If the project has a layout from an earlier run, its style is followed.

Background layers, such as imagery, water or buildings, are drawn in their own styles, but paler and without their labels.</source>
<translation>Produit en un seul PDF les cartes sur lesquelles une municipalité révise ses adresses : une couverture, une vue d’ensemble, des feuilles numérotées, un agrandissement de chaque endroit dense, un index des voies, la liste de révision et un formulaire de correction.

Chaque numéro est imprimé à l’écart des autres. Les feuilles montrent l’origine, le sens et les repères d’intervalle de chaque voie, et colorent les points selon leur type. Si le projet a une mise en page d’une exécution précédente, son style est repris.

Les couches de fond, comme l’imagerie, l’hydrographie ou les bâtiments, gardent leur style, mais en plus pâle et sans leurs étiquettes.</translation>
</message>
<message>
<source>Manufacturing</source>
<translation>Fabrication</translation>
</message>
<message>
<source>Many roads in this layer join no other, so those are not listed one by one. The layer may leave out the stretches that have no addresses.</source>
<translation>Bien des voies de cette couche n’en rejoignent aucune autre; elles ne sont donc pas listées une à une. La couche omet peut-être les sections sans adresse.</translation>
</message>
<message>
<source>Map</source>
<translation>Carte</translation>
</message>
<message>
<source>Map and lot</source>
<translation>Carte et lot</translation>
</message>
<message>
<source>Map book</source>
<translation>Atlas</translation>
</message>
<message>
<source>Map book sheet {0}</source>
<translation>Feuille {0} de l’atlas</translation>
</message>
<message>
<source>Mapping file</source>
<translation>Fichier de correspondance</translation>
</message>
<message>
<source>Mapping that was used</source>
<translation>Correspondance utilisée</translation>
</message>
<message>
<source>Maps</source>
<translation>Cartes</translation>
</message>
<message>
<source>Mark a notice as acknowledged</source>
<translation>Marquer un avis comme reçu</translation>
</message>
<message>
<source>Mark a notice as sent</source>
<translation>Marquer un avis comme envoyé</translation>
</message>
<message>
<source>Mark as acknowledged</source>
<translation>Marquer reçu</translation>
</message>
<message>
<source>Mark as an exception</source>
<translation>Marquer comme exception</translation>
</message>
<message>
<source>Mark as an exception…</source>
<translation>Marquer comme exception…</translation>
</message>
<message>
<source>Mark as exceptions</source>
<translation>Marquer comme exceptions</translation>
</message>
<message>
<source>Mark as proposed</source>
<translation>Marquer comme proposée</translation>
</message>
<message>
<source>Mark as sent</source>
<translation>Marquer envoyé</translation>
</message>
<message>
<source>Mark it as an exception</source>
<translation>Le marquer comme exception</translation>
</message>
<message>
<source>Mark the selection as proposed…</source>
<translation>Marquer la sélection comme proposée…</translation>
</message>
<message>
<source>Mark {0:,} as exceptions…</source>
<translation>Marquer comme exceptions ({0:,})…</translation>
</message>
<message>
<source>Mark {road}: {mark}</source>
<translation>Marquer {road} : {mark}</translation>
</message>
<message>
<source>Mark {what} as proposed</source>
<translation>Marquer {what} comme proposition</translation>
</message>
<message>
<source>Marked as an exception by {who} on {day}: {reason}</source>
<translation>Marqué comme exception par {who} le {day} : {reason}</translation>
</message>
<message>
<source>Marked in red, which cannot be approved yet: {count:,}.</source>
<translation>En rouge, impossibles à approuver pour l’instant : {count:,}.</translation>
</message>
<message>
<source>Master Street Address Guide</source>
<translation>Répertoire des adresses municipales (MSAG)</translation>
</message>
<message>
<source>Match</source>
<translation>Apparier</translation>
</message>
<message>
<source>Match a list</source>
<translation>Apparier une liste</translation>
</message>
<message>
<source>Match a list of addresses</source>
<translation>Apparier une liste d’adresses</translation>
</message>
<message>
<source>Match a list…</source>
<translation>Apparier une liste…</translation>
</message>
<message>
<source>Matched list</source>
<translation>Liste appariée</translation>
</message>
<message>
<source>Measure each where its driveway meets the road</source>
<translation>Mesurer chacune là où son entrée privée rejoint la voie</translation>
</message>
<message>
<source>Medical</source>
<translation>Ambulance</translation>
</message>
<message>
<source>Merge</source>
<translation>Fusionner</translation>
</message>
<message>
<source>Merge segments of {road}</source>
<translation>Fusionner des tronçons de {road}</translation>
</message>
<message>
<source>Merge spellings</source>
<translation>Uniformiser les graphies</translation>
</message>
<message>
<source>Merge spellings…</source>
<translation>Uniformiser les graphies…</translation>
</message>
<message>
<source>Merge the selected segments…</source>
<translation>Fusionner les tronçons sélectionnés…</translation>
</message>
<message>
<source>Merge with the saved features</source>
<translation>Fusionner avec les entités enregistrées</translation>
</message>
<message>
<source>Merged into it</source>
<translation>Fusionné avec lui</translation>
</message>
<message>
<source>Merges crews' packages into the layers of the project, which must be set up, and saves them with their history. New points get their final numbers, and the crews' notes become comments. Importing a package again changes nothing.

What needs a person's decision is listed and left for the plugin's Import or compare &gt; Import field edits. With qgis_process, give the project as --PROJECT_PATH.</source>
<translation>Fusionne les trousses des équipes dans les couches du projet, qui doit être configuré, et les enregistre avec leur historique. Les nouveaux points reçoivent leur numéro définitif, et les notes des équipes deviennent des commentaires. Importer une trousse de nouveau ne change rien.

Ce qui demande une décision est listé, et laissé à la commande Importer ou comparer &gt; Importer les modifications du terrain. Avec qgis_process, indiquez le projet par --PROJECT_PATH.</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Method, interval and start…</source>
<translation>Méthode, intervalle et départ…</translation>
</message>
<message>
<source>Metres</source>
<translation>Mètres</translation>
</message>
<message>
<source>Mining</source>
<translation>Exploitation minière</translation>
</message>
<message>
<source>Missing</source>
<translation>Manquant</translation>
</message>
<message>
<source>Missing a number or a road</source>
<translation>Sans numéro ou sans voie</translation>
</message>
<message>
<source>Missing from the MSAG</source>
<translation>Absent du MSAG</translation>
</message>
<message>
<source>Mobile home</source>
<translation>Maison mobile</translation>
</message>
<message>
<source>Mobile home park</source>
<translation>Parc de maisons mobiles</translation>
</message>
<message>
<source>Modifier after</source>
<translation>Modificateur après</translation>
</message>
<message>
<source>Modifier before</source>
<translation>Modificateur avant</translation>
</message>
<message>
<source>More</source>
<translation>Plus</translation>
</message>
<message>
<source>More conflicts: {0}.</source>
<translation>Autres conflits : {0}.</translation>
</message>
<message>
<source>More new findings, in the Review tab: {count}.</source>
<translation>Autres nouveaux constats, dans l’onglet Révision : {count}.</translation>
</message>
<message>
<source>Most digits in a number</source>
<translation>Maximum de chiffres par numéro</translation>
</message>
<message>
<source>Most roads in this layer are not split at their intersections, so those are not listed one by one. Split the layer with QGIS's Split with lines before giving it ranges.</source>
<translation>La plupart des voies de cette couche ne sont pas scindées aux intersections; elles ne sont donc pas signalées une à une. Scindez la couche avec l’outil « Couper avec des lignes » de QGIS avant de lui donner des plages.</translation>
</message>
<message>
<source>Motion or minute</source>
<translation>Résolution ou procès-verbal</translation>
</message>
<message>
<source>Mounted on top of the post, at least 8 ft above the ground, parallel to the road that it names.</source>
<translation>Fixé au sommet du poteau, à au moins 8 pi du sol, parallèlement à la voie qu’il nomme.</translation>
</message>
<message>
<source>Move</source>
<translation>Déplacer</translation>
</message>
<message>
<source>Move a boundary</source>
<translation>Déplacer une limite</translation>
</message>
<message>
<source>Move its unit too</source>
<translation>Déplacer aussi son unité</translation>
</message>
<message>
<source>Move its {count} units too</source>
<translation>Déplacer aussi ses {count} unités</translation>
</message>
<message>
<source>Move the origin</source>
<translation>Déplacer l’origine</translation>
</message>
<message>
<source>Move the origin of {0}</source>
<translation>Déplacer l’origine de {0}</translation>
</message>
<message>
<source>Move the point</source>
<translation>Déplacer le point</translation>
</message>
<message>
<source>Move to PostGIS</source>
<translation>Transférer dans PostGIS</translation>
</message>
<message>
<source>Move to PostGIS…</source>
<translation>Transférer dans PostGIS…</translation>
</message>
<message>
<source>Move up</source>
<translation>Monter</translation>
</message>
<message>
<source>Move {old}</source>
<translation>Déplacer {old}</translation>
</message>
<message>
<source>Move {site}</source>
<translation>Déplacer {site}</translation>
</message>
<message>
<source>Moved</source>
<translation>Déplacement</translation>
</message>
<message>
<source>Moved by</source>
<translation>Proposée par</translation>
</message>
<message>
<source>Moved {length}</source>
<translation>Déplacé de {length}</translation>
</message>
<message>
<source>Moving to PostGIS</source>
<translation>Transfert dans PostGIS</translation>
</message>
<message>
<source>Multi family</source>
<translation>Multifamilial</translation>
</message>
<message>
<source>Municipality</source>
<translation>Municipalité</translation>
</message>
<message>
<source>Municipality, if it is not the community</source>
<translation>Municipalité, si ce n’est pas la localité</translation>
</message>
<message>
<source>N: next finding. P: the one before.</source>
<translation>N : constat suivant. P : constat précédent.</translation>
</message>
<message>
<source>NENA NG9-1-1 layers</source>
<translation>Couches NG9-1-1 de la NENA</translation>
</message>
<message>
<source>NENA NG9-1-1 layers…</source>
<translation>Couches NG9-1-1 de la NENA…</translation>
</message>
<message>
<source>NENA layers</source>
<translation>Couches NENA</translation>
</message>
<message>
<source>NENA value</source>
<translation>Valeur NENA</translation>
</message>
<message>
<source>NENA wants an ESN of 3 to 5 digits, as in the MSAG. These are not: {values}.</source>
<translation>La NENA exige un ESN de 3 à 5 chiffres, comme dans le MSAG. Ceux-ci ne sont pas conformes : {values}.</translation>
</message>
<message>
<source>NG9-1-1</source>
<translation>NG9-1-1</translation>
</message>
<message>
<source>NG9-1-1 readiness</source>
<translation>Préparation au NG9-1-1</translation>
</message>
<message>
<source>NG9-1-1 readiness scorecard</source>
<translation>Bilan de préparation au NG9-1-1</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>Name a lane or a shared driveway, or rename a road, with its owners and the council</source>
<translation>Nommer un chemin ou une entrée privée commune, ou renommer une voie, avec ses propriétaires et le conseil</translation>
</message>
<message>
<source>Name changes mid-road</source>
<translation>Changement de nom en cours de voie</translation>
</message>
<message>
<source>Name check</source>
<translation>Contrôle du nom</translation>
</message>
<message>
<source>Name it by petition</source>
<translation>Nommer par pétition</translation>
</message>
<message>
<source>Name it by petition…</source>
<translation>Nommer par pétition…</translation>
</message>
<message>
<source>Name it in FIELDS, as {0}.</source>
<translation>Nommez-le dans FIELDS, ainsi : {0}.</translation>
</message>
<message>
<source>Name of each side</source>
<translation>Nom de chaque côté</translation>
</message>
<message>
<source>Name on the map</source>
<translation>Nom sur la carte</translation>
</message>
<message>
<source>Name on the sign</source>
<translation>Nom sur le panneau</translation>
</message>
<message>
<source>Name on the sign, if any</source>
<translation>Nom sur le panneau, s’il y a lieu</translation>
</message>
<message>
<source>Name the road {name}</source>
<translation>Nommer la voie {name}</translation>
</message>
<message>
<source>Name the road.</source>
<translation>Nommez la voie.</translation>
</message>
<message>
<source>Name the road…</source>
<translation>Nommer la voie…</translation>
</message>
<message>
<source>Name the unnamed road beside it {name}</source>
<translation>Nommer {name} la voie sans nom d’à côté</translation>
</message>
<message>
<source>Name this driveway by petition…</source>
<translation>Nommer cette entrée privée par pétition…</translation>
</message>
<message>
<source>Name too long</source>
<translation>Nom trop long</translation>
</message>
<message>
<source>Named {0}.</source>
<translation>Nommée {0}.</translation>
</message>
<message>
<source>Names</source>
<translation>Noms</translation>
</message>
<message>
<source>Names are due by</source>
<translation>Noms attendus d’ici le</translation>
</message>
<message>
<source>Names considered</source>
<translation>Noms étudiés</translation>
</message>
<message>
<source>Names from local history are encouraged.</source>
<translation>Les noms tirés de l’histoire locale sont encouragés.</translation>
</message>
<message>
<source>Names that have been approved for any new road.</source>
<translation>Noms approuvés pour toute nouvelle voie.</translation>
</message>
<message>
<source>Names: {count}.</source>
<translation>Noms : {count}.</translation>
</message>
<message>
<source>Navajo Nation</source>
<translation>Nation navajo</translation>
</message>
<message>
<source>Near this position</source>
<translation>Près de cette position</translation>
</message>
<message>
<source>Neighbourhood</source>
<translation>Quartier</translation>
</message>
<message>
<source>Neighbours’ boundaries</source>
<translation>Limites des voisins</translation>
</message>
<message>
<source>Neighbours’ roads</source>
<translation>Voies des voisins</translation>
</message>
<message>
<source>Neither you nor a neighbour covers these {area}.</source>
<translation>Ni votre territoire ni un territoire voisin ne couvre cette superficie de {area}.</translation>
</message>
<message>
<source>Never</source>
<translation>Jamais</translation>
</message>
<message>
<source>New</source>
<translation>Nouveau</translation>
</message>
<message>
<source>New address</source>
<translation>Nouvelle adresse</translation>
</message>
<message>
<source>New address book</source>
<translation>Nouveau registre d’adresses</translation>
</message>
<message>
<source>New address book…</source>
<translation>Nouveau registre d’adresses…</translation>
</message>
<message>
<source>New addresses</source>
<translation>Nouvelles adresses</translation>
</message>
<message>
<source>New addresses, whose residents must be told: {count}.</source>
<translation>Nouvelles adresses, dont il faut aviser les occupants : {count}.</translation>
</message>
<message>
<source>New case</source>
<translation>Nouveau dossier</translation>
</message>
<message>
<source>New discrepancy</source>
<translation>Nouvelle anomalie</translation>
</message>
<message>
<source>New edition</source>
<translation>Nouvelle édition</translation>
</message>
<message>
<source>New findings of the checks, listed first: {count}.</source>
<translation>Nouveaux constats, en tête de liste : {count}.</translation>
</message>
<message>
<source>New name</source>
<translation>Nouveau nom</translation>
</message>
<message>
<source>New numbers</source>
<translation>Nouveaux numéros</translation>
</message>
<message>
<source>New permit</source>
<translation>Nouveau permis</translation>
</message>
<message>
<source>New points beside a new road are not imported until you decide on that road.</source>
<translation>Les nouveaux points le long d’une nouvelle voie ne sont importés qu’après votre décision sur cette voie.</translation>
</message>
<message>
<source>New road</source>
<translation>Nouvelle voie</translation>
</message>
<message>
<source>New road: {length}</source>
<translation>Nouvelle voie : {length}</translation>
</message>
<message>
<source>New roads</source>
<translation>Nouvelles voies</translation>
</message>
<message>
<source>New roads, and their name</source>
<translation>Nouvelles voies, et leur nom</translation>
</message>
<message>
<source>New rows whose IDs had been taken meanwhile, and now have others: {0}.</source>
<translation>Nouvelles lignes dont l’identifiant avait été pris entre-temps, et qui en ont reçu un autre : {0}.</translation>
</message>
<message>
<source>New.</source>
<translation>Nouvelle.</translation>
</message>
<message>
<source>Next</source>
<translation>Suivant</translation>
</message>
<message>
<source>Next road (N)</source>
<translation>Autre voie (N)</translation>
</message>
<message>
<source>No</source>
<translation>Non</translation>
</message>
<message>
<source>No GPS is connected. Connect one with View &gt; Toolbars &gt; GPS Toolbar.</source>
<translation>Aucun GPS n’est connecté. Connectez-en un avec Vue &gt; Barres d’outils &gt; GPS.</translation>
</message>
<message>
<source>No MSAG is given.</source>
<translation>Aucun MSAG n’est fourni.</translation>
</message>
<message>
<source>No address</source>
<translation>Aucune adresse</translation>
</message>
<message>
<source>No address has changed.</source>
<translation>Aucune adresse n’a changé.</translation>
</message>
<message>
<source>No address is written twice.</source>
<translation>Aucune adresse n’est inscrite deux fois.</translation>
</message>
<message>
<source>No address or road is retired.</source>
<translation>Aucune adresse ni voie n’est retirée.</translation>
</message>
<message>
<source>No address point. Estimated between {0} and {1}</source>
<translation>Aucun point d’adresse. Position estimée entre le {0} et le {1}</translation>
</message>
<message>
<source>No address point. Placed by the range</source>
<translation>Aucun point d’adresse. Placée d’après la plage</translation>
</message>
<message>
<source>No address shows which range is the right one.</source>
<translation>Aucune adresse n’indique quelle plage est la bonne.</translation>
</message>
<message>
<source>No address stands there to confirm the new ranges.</source>
<translation>Aucune adresse à cet endroit ne confirme les nouvelles plages.</translation>
</message>
<message>
<source>No address was chosen.</source>
<translation>Aucune adresse n’a été choisie.</translation>
</message>
<message>
<source>No address yet</source>
<translation>Pas encore d’adresse</translation>
</message>
<message>
<source>No adoption is recorded yet. Letters should wait for it.</source>
<translation>Aucune adoption n’est encore consignée. Les lettres devraient l’attendre.</translation>
</message>
<message>
<source>No answer</source>
<translation>Sans réponse</translation>
</message>
<message>
<source>No approved address, road name or range has changed since {day}.</source>
<translation>Aucun changement approuvé d’adresse, de nom de voie ou de plage depuis le {day}.</translation>
</message>
<message>
<source>No buildings were chosen.</source>
<translation>Aucun bâtiment n’a été choisi.</translation>
</message>
<message>
<source>No centreline has a range.</source>
<translation>Aucun axe de voie n’a de plage.</translation>
</message>
<message>
<source>No centreline has this name</source>
<translation>Aucun axe de voie ne porte ce nom</translation>
</message>
<message>
<source>No centreline has this road name.</source>
<translation>Aucun axe de voie ne porte ce nom.</translation>
</message>
<message>
<source>No centreline is called {road}. Add the road or an alias first.</source>
<translation>Aucun axe de voie ne s’appelle {road}. Ajoutez d’abord la voie ou un autre nom.</translation>
</message>
<message>
<source>No change</source>
<translation>Aucun changement</translation>
</message>
<message>
<source>No column was found for the number.</source>
<translation>Aucune colonne n’a été trouvée pour le numéro.</translation>
</message>
<message>
<source>No column was found for the road.</source>
<translation>Aucune colonne n’a été trouvée pour la voie.</translation>
</message>
<message>
<source>No conflicts found.</source>
<translation>Aucun conflit trouvé.</translation>
</message>
<message>
<source>No entrance is set, so it is measured at the building.</source>
<translation>Aucun point d’accès n’est défini; l’adresse est donc mesurée au bâtiment.</translation>
</message>
<message>
<source>No feature has an address yet. Road names: {count:,}.</source>
<translation>Aucune entité n’a encore d’adresse. Noms de voie : {count:,}.</translation>
</message>
<message>
<source>No field can be added to “{layer}”. Export it to a GeoPackage, and use that.</source>
<translation>Aucun champ ne peut être ajouté à « {layer} ». Exportez-la dans un GeoPackage et utilisez celui-ci.</translation>
</message>
<message>
<source>No field of the template is given a value.</source>
<translation>Aucun champ du gabarit ne reçoit de valeur.</translation>
</message>
<message>
<source>No field takes “{value}”, which is part of its address.</source>
<translation>Aucun champ ne reçoit « {value} », qui fait partie de son adresse.</translation>
</message>
<message>
<source>No finding is marked as an exception.</source>
<translation>Aucun constat n’est marqué comme exception.</translation>
</message>
<message>
<source>No gate, not visible</source>
<translation>Sans barrière, non visible</translation>
</message>
<message>
<source>No history is kept without a companion file. Choose one in the settings.</source>
<translation>Aucun historique n’est tenu sans fichier compagnon. Choisissez-en un dans les paramètres.</translation>
</message>
<message>
<source>No layer has a field for the {0}, which the standard requires.</source>
<translation>Aucune couche n’a le champ « {0} », que la norme exige.</translation>
</message>
<message>
<source>No layer of the neighbours’ boundaries is given.</source>
<translation>Aucune couche des limites des territoires voisins n’est fournie.</translation>
</message>
<message>
<source>No layer of the neighbours’ roads is given.</source>
<translation>Aucune couche des voies des territoires voisins n’est fournie.</translation>
</message>
<message>
<source>No local rules have been set.</source>
<translation>Aucune règle locale n’a été définie.</translation>
</message>
<message>
<source>No mail program opened. The files are in {folder}.</source>
<translation>Aucune messagerie ne s’est ouverte. Les fichiers sont dans {folder}.</translation>
</message>
<message>
<source>No mailing address is known, so it goes to the property. If nothing is built there yet, it will not arrive.</source>
<translation>Aucune adresse postale n’est connue; la lettre va donc à la propriété. Si rien n’y est encore bâti, elle n’arrivera pas.</translation>
</message>
<message>
<source>No match</source>
<translation>Sans concordance</translation>
</message>
<message>
<source>No match. The nearest:</source>
<translation>Aucune concordance. Les plus proches :</translation>
</message>
<message>
<source>No name</source>
<translation>Sans nom</translation>
</message>
<message>
<source>No name has a majority, so the council chooses one.</source>
<translation>Aucun nom n’a la majorité; le conseil en choisit donc un.</translation>
</message>
<message>
<source>No named road has a range, so the MSAG would be empty. Compute the ranges first.</source>
<translation>Aucune voie nommée n’a de plage; le MSAG serait donc vide. Calculez d’abord les plages.</translation>
</message>
<message>
<source>No named road lies within {0}.</source>
<translation>Aucune voie nommée ne se trouve à moins de {0}.</translation>
</message>
<message>
<source>No named roads meet, and no bridge was found.</source>
<translation>Aucune voie nommée n’en croise une autre, et aucun pont n’a été trouvé.</translation>
</message>
<message>
<source>No names came by {day}. Choose approved ones.</source>
<translation>Aucun nom n’avait été reçu le {day}. Choisissez des noms approuvés.</translation>
</message>
<message>
<source>No new address was found for it.</source>
<translation>Aucune nouvelle adresse n’a été trouvée.</translation>
</message>
<message>
<source>No number</source>
<translation>Aucun numéro</translation>
</message>
<message>
<source>No number is in two ranges.</source>
<translation>Aucun numéro n’est dans deux plages.</translation>
</message>
<message>
<source>No number on {road}</source>
<translation>Aucun numéro sur {road}</translation>
</message>
<message>
<source>No number was seen on {day}.</source>
<translation>Aucun numéro n’a été vu le {day}.</translation>
</message>
<message>
<source>No number yet</source>
<translation>Pas encore de numéro</translation>
</message>
<message>
<source>No numbers</source>
<translation>Aucun numéro</translation>
</message>
<message>
<source>No numbers are free for the new part of {road}, so it has no range.</source>
<translation>Aucun numéro n’est libre pour la nouvelle partie de {road}; elle n’a donc pas de plage.</translation>
</message>
<message>
<source>No open findings.</source>
<translation>Aucun constat en cours.</translation>
</message>
<message>
<source>No other number fits better.</source>
<translation>Aucun autre numéro ne convient mieux.</translation>
</message>
<message>
<source>No other rule decides, so numbers rise to the east.</source>
<translation>Aucune autre règle ne tranche; les numéros croissent donc vers l’est.</translation>
</message>
<message>
<source>No other rule decides, so numbers rise to the north.</source>
<translation>Aucune autre règle ne tranche; les numéros croissent donc vers le nord.</translation>
</message>
<message>
<source>No other rule decides, so numbers rise to the south.</source>
<translation>Aucune autre règle ne tranche; les numéros croissent donc vers le sud.</translation>
</message>
<message>
<source>No other rule decides, so numbers rise to the west.</source>
<translation>Aucune autre règle ne tranche; les numéros croissent donc vers l’ouest.</translation>
</message>
<message>
<source>No overlap, no gap, and no address outside the ranges.</source>
<translation>Aucun chevauchement, aucun écart et aucune adresse hors des plages.</translation>
</message>
<message>
<source>No parcel layer is chosen.</source>
<translation>Aucune couche de parcelles n’est choisie.</translation>
</message>
<message>
<source>No parcel layer or list of owners was chosen, so the lists name no owners.</source>
<translation>Aucune couche de parcelles ni liste de propriétaires n’a été choisie; les listes ne nomment donc aucun propriétaire.</translation>
</message>
<message>
<source>No parcel layer or list of owners was given.</source>
<translation>Aucune couche de parcelles ni liste de propriétaires n’a été fournie.</translation>
</message>
<message>
<source>No parcel was found for it.</source>
<translation>Aucune parcelle n’a été trouvée.</translation>
</message>
<message>
<source>No petition was held.</source>
<translation>Aucune pétition n’a été tenue.</translation>
</message>
<message>
<source>No point has the name of a centreline.</source>
<translation>Aucun point ne porte le nom d’un axe de voie.</translation>
</message>
<message>
<source>No point has this address. It is placed by the range {low}–{high}.</source>
<translation>Aucun point n’a cette adresse. Elle est placée d’après la plage {low}–{high}.</translation>
</message>
<message>
<source>No point on {road} has the number {number}, and the road has no ranges.</source>
<translation>Aucun point de {road} n’a le numéro {number}, et la voie n’a pas de plages.</translation>
</message>
<message>
<source>No point on {road} has the number {number}, though one is much like it.</source>
<translation>Aucun point de {road} n’a le numéro {number}, mais l’un d’eux a un numéro très semblable.</translation>
</message>
<message>
<source>No point or range of {road} has the number {number}.</source>
<translation>Aucun point ni aucune plage de {road} n’a le numéro {number}.</translation>
</message>
<message>
<source>No point passed the test before this one.</source>
<translation>Aucun point n’a réussi le test précédent.</translation>
</message>
<message>
<source>No point, only a range</source>
<translation>Aucun point, seulement une plage</translation>
</message>
<message>
<source>No provider’s MSAG was compared.</source>
<translation>Aucun MSAG du fournisseur n’a été comparé.</translation>
</message>
<message>
<source>No range</source>
<translation>Aucune plage</translation>
</message>
<message>
<source>No range of {road} would hold {number} any more.</source>
<translation>Aucune plage de {road} ne contiendrait plus le {number}.</translation>
</message>
<message>
<source>No ranges</source>
<translation>Aucune plage</translation>
</message>
<message>
<source>No resident's address changes.</source>
<translation>Aucun occupant ne change d’adresse.</translation>
</message>
<message>
<source>No road</source>
<translation>Aucune voie</translation>
</message>
<message>
<source>No road could be read. Choose another layer, or none.</source>
<translation>Aucune voie n’a pu être lue. Choisissez une autre couche, ou aucune.</translation>
</message>
<message>
<source>No road has changed its name.</source>
<translation>Aucune voie n’a changé de nom.</translation>
</message>
<message>
<source>No road has this name, and the addresses stand near one spelt nearly alike.</source>
<translation>Aucune voie ne porte ce nom, et les adresses sont près d’une voie au nom presque identique.</translation>
</message>
<message>
<source>No road here can be signed off yet.</source>
<translation>Aucune voie ne peut encore être validée ici.</translation>
</message>
<message>
<source>No road is called {0}.</source>
<translation>Aucune voie ne s’appelle {0}.</translation>
</message>
<message>
<source>No road is called {road}.</source>
<translation>Aucune voie ne s’appelle {road}.</translation>
</message>
<message>
<source>No road is called: {names}</source>
<translation>Aucune voie ne s’appelle : {names}</translation>
</message>
<message>
<source>No road is in these communities, so their rows are not reviewed: {0}.</source>
<translation>Aucune voie n’est dans ces localités; leurs lignes ne sont donc pas révisées : {0}.</translation>
</message>
<message>
<source>No road is mapped here. Press “Drive a new road” to record it.</source>
<translation>Aucune voie n’est cartographiée ici. Appuyez sur « Nouvelle voie » pour la relever.</translation>
</message>
<message>
<source>No road name</source>
<translation>Sans nom de voie</translation>
</message>
<message>
<source>No row has a number and a road, so nothing could be compared.</source>
<translation>Aucune ligne n’a à la fois un numéro et une voie; rien n’a donc pu être comparé.</translation>
</message>
<message>
<source>No row has a number and a road.</source>
<translation>Aucune ligne n’a à la fois un numéro et une voie.</translation>
</message>
<message>
<source>No row has been noted or accepted yet.</source>
<translation>Aucune ligne n’a encore été notée ni acceptée.</translation>
</message>
<message>
<source>No row of the MSAG holds this address.</source>
<translation>Aucune ligne du MSAG ne contient cette adresse.</translation>
</message>
<message>
<source>No rule: left blank</source>
<translation>Aucune règle : laissée vide</translation>
</message>
<message>
<source>No segment of this road has a range.</source>
<translation>Aucun tronçon de cette voie n’a de plage.</translation>
</message>
<message>
<source>No telephone list is given.</source>
<translation>Aucune liste téléphonique n’est fournie.</translation>
</message>
<message>
<source>No units, but a civic number for each door</source>
<translation>Pas d’unités, mais un numéro municipal par porte</translation>
</message>
<message>
<source>No whole number is free below {0}.</source>
<translation>Aucun numéro entier n’est libre avant {0}.</translation>
</message>
<message>
<source>No whole number is free between {0} and {1}.</source>
<translation>Aucun numéro entier n’est libre entre {0} et {1}.</translation>
</message>
<message>
<source>No whole number is free here that keeps the order and the segment's range.</source>
<translation>Aucun numéro entier libre ne respecte ici l’ordre et la plage du tronçon.</translation>
</message>
<message>
<source>No zone covers the ground between {0}.</source>
<translation>Aucune zone ne couvre le terrain entre {0}.</translation>
</message>
<message>
<source>No zone covers this part of {0}.</source>
<translation>Aucune zone ne couvre cette partie de {0}.</translation>
</message>
<message>
<source>No zone covers {0}.</source>
<translation>Aucune zone ne couvre {0}.</translation>
</message>
<message>
<source>None</source>
<translation>Aucune</translation>
</message>
<message>
<source>None is known here.</source>
<translation>Aucune n’est connue ici.</translation>
</message>
<message>
<source>None is posted</source>
<translation>Aucun n’est affiché</translation>
</message>
<message>
<source>None of that is part of {road}.</source>
<translation>Rien de cela ne fait partie de {road}.</translation>
</message>
<message>
<source>None of the addresses in {folder} is here. Was it sent from another project?</source>
<translation>Aucune des adresses de {folder} n’est ici. La trousse vient-elle d’un autre projet?</translation>
</message>
<message>
<source>None of the neighbours’ polygons adjoins your boundary.</source>
<translation>Aucun polygone des territoires voisins ne touche votre limite.</translation>
</message>
<message>
<source>None of the neighbours’ roads ends near an end of yours.</source>
<translation>Aucune voie des territoires voisins ne se termine près de l’extrémité d’une des vôtres.</translation>
</message>
<message>
<source>None of these</source>
<translation>Aucun de ceux-ci</translation>
</message>
<message>
<source>None of these has a safe fix. Fix them one at a time for more choices.</source>
<translation>Aucun de ces constats n’a de correction sûre. Corrigez-les un à un pour avoir plus de choix.</translation>
</message>
<message>
<source>None of these lots is waiting to be released.</source>
<translation>Aucun de ces lots n’attend sa mise en service.</translation>
</message>
<message>
<source>None, for a confirmation</source>
<translation>Aucun, pour une confirmation</translation>
</message>
<message>
<source>None: leave the polygons as they are</source>
<translation>Aucune : laisser les polygones tels quels</translation>
</message>
<message>
<source>None: release lots as you choose</source>
<translation>Aucune : mettre les lots en service à votre gré</translation>
</message>
<message>
<source>None: the file has latitude and longitude</source>
<translation>Aucun : le fichier a la latitude et la longitude</translation>
</message>
<message>
<source>North and east</source>
<translation>Vers le nord et l’est</translation>
</message>
<message>
<source>North and west</source>
<translation>Vers le nord et l’ouest</translation>
</message>
<message>
<source>North is up · 1:{scale:,.0f}</source>
<translation>Nord en haut · 1:{scale:,.0f}</translation>
</message>
<message>
<source>North is up · 1:{scale:,.0f} · Page {number}</source>
<translation>Nord en haut · 1:{scale:,.0f} · Page {number}</translation>
</message>
<message>
<source>Not acceptable.</source>
<translation>Inacceptable.</translation>
</message>
<message>
<source>Not all of these are shown. Give OMISSIONS for the whole list.</source>
<translation>Tout n’est pas affiché. Indiquez OMISSIONS pour obtenir la liste complète.</translation>
</message>
<message>
<source>Not approved, because of open errors: {count}.</source>
<translation>Non approuvées, à cause d’erreurs non réglées : {count}.</translation>
</message>
<message>
<source>Not begun</source>
<translation>Non commencé</translation>
</message>
<message>
<source>Not changed, because their sides differ and one field serves both ({count}): {which}</source>
<translation>Non modifiés, car leurs côtés diffèrent et un seul champ sert aux deux ({count}) : {which}</translation>
</message>
<message>
<source>Not changed, because they have no position: {addresses}.</source>
<translation>Non modifiées, car elles n’ont pas de position : {addresses}.</translation>
</message>
<message>
<source>Not compared, as most values differ: {0}.</source>
<translation>Sans comparaison, car la plupart des valeurs diffèrent : {0}.</translation>
</message>
<message>
<source>Not deleted: {addresses}. An approved address is retired instead.</source>
<translation>Non supprimées : {addresses}. Une adresse approuvée est plutôt retirée.</translation>
</message>
<message>
<source>Not found: {roles}.</source>
<translation>Champs introuvables : {roles}.</translation>
</message>
<message>
<source>Not given</source>
<translation>Non précisé</translation>
</message>
<message>
<source>Not known</source>
<translation>Inconnu</translation>
</message>
<message>
<source>Not known here, and left blank: {fields}.</source>
<translation>Inconnus ici, et laissés vides : {fields}.</translation>
</message>
<message>
<source>Not known: no letter can be sent</source>
<translation>Inconnue : aucune lettre ne peut être envoyée</translation>
</message>
<message>
<source>Not listed, as NENA's layers hold nothing with no address or name: {0:,}.</source>
<translation>Entités non listées, car les couches NENA ne contiennent rien sans adresse ni nom : {0:,}.</translation>
</message>
<message>
<source>Not looked at yet</source>
<translation>Pas encore examiné</translation>
</message>
<message>
<source>Not on the map</source>
<translation>Pas sur la carte</translation>
</message>
<message>
<source>Not ready ({tally}).</source>
<translation>Pas prêt ({tally}).</translation>
</message>
<message>
<source>Not required, and blank in some rows: {fields}.</source>
<translation>Champs facultatifs, vides dans certaines lignes : {fields}.</translation>
</message>
<message>
<source>Not reviewed yet.</source>
<translation>Pas encore révisée.</translation>
</message>
<message>
<source>Not run</source>
<translation>Non exécuté</translation>
</message>
<message>
<source>Not signed off</source>
<translation>Non validée</translation>
</message>
<message>
<source>Not split at a boundary</source>
<translation>Non scindée à une limite</translation>
</message>
<message>
<source>Not split at an intersection</source>
<translation>Non scindée à une intersection</translation>
</message>
<message>
<source>Not verified</source>
<translation>Non vérifiées</translation>
</message>
<message>
<source>Not verified yet.</source>
<translation>Pas encore vérifiée.</translation>
</message>
<message>
<source>Not yet assigned</source>
<translation>Pas encore attribué</translation>
</message>
<message>
<source>Not yet verified</source>
<translation>Pas encore vérifié</translation>
</message>
<message>
<source>Note</source>
<translation>Note</translation>
</message>
<message>
<source>Note for the list’s owner</source>
<translation>Noter pour le responsable de la liste</translation>
</message>
<message>
<source>Note the request, and issue nothing yet.</source>
<translation>Noter la demande, sans rien délivrer pour l’instant.</translation>
</message>
<message>
<source>Note {address} for the list’s owner</source>
<translation>Noter {address} pour le responsable de la liste</translation>
</message>
<message>
<source>Noted</source>
<translation>Note</translation>
</message>
<message>
<source>Noted for the list’s owner on {date}.</source>
<translation>Notée pour le responsable de la liste le {date}.</translation>
</message>
<message>
<source>Nothing</source>
<translation>Rien</translation>
</message>
<message>
<source>Nothing changes. Your reason is kept, and the finding leaves the list.</source>
<translation>Rien ne change. Votre motif est conservé, et le constat quitte la liste.</translation>
</message>
<message>
<source>Nothing has changed since {name} was last notified.</source>
<translation>Rien n’a changé depuis le dernier avis à {name}.</translation>
</message>
<message>
<source>Nothing has changed yet, because that address is in use. Press Enter again to give it to both, or Esc to cancel.</source>
<translation>Rien n’a encore changé, car cette adresse est déjà utilisée. Appuyez de nouveau sur Entrée pour la donner aux deux, ou sur Échap pour annuler.</translation>
</message>
<message>
<source>Nothing has changed.</source>
<translation>Rien n’a changé.</translation>
</message>
<message>
<source>Nothing here has those words. Try fewer.</source>
<translation>Rien ici ne contient ces mots. Essayez-en moins.</translation>
</message>
<message>
<source>Nothing is left out.</source>
<translation>Rien n’est omis.</translation>
</message>
<message>
<source>Nothing is released.</source>
<translation>Rien n’est mis en service.</translation>
</message>
<message>
<source>Nothing is waiting for approval.</source>
<translation>Rien n’est en attente d’approbation.</translation>
</message>
<message>
<source>Nothing matches. Clear the search, or untick Only in view.</source>
<translation>Aucun résultat. Effacez la recherche ou décochez Dans la vue.</translation>
</message>
<message>
<source>Nothing seems to be built here yet, so mail to this address will not arrive. Send it to where the owner lives now.</source>
<translation>Rien ne semble encore bâti ici; le courrier envoyé à cette adresse n’arrivera donc pas. Envoyez-le là où le propriétaire habite actuellement.</translation>
</message>
<message>
<source>Nothing seems to be built here yet.</source>
<translation>Rien ne semble encore bâti ici.</translation>
</message>
<message>
<source>Nothing was changed</source>
<translation>Rien n’a été modifié</translation>
</message>
<message>
<source>Nothing was changed.</source>
<translation>Rien n’a été modifié.</translation>
</message>
<message>
<source>Nothing was found.</source>
<translation>Aucun constat.</translation>
</message>
<message>
<source>Nothing was recorded. The bar above the map says why.</source>
<translation>Rien n’a été relevé. La barre au-dessus de la carte dit pourquoi.</translation>
</message>
<message>
<source>Nothing was saved, and your edits are kept. Cannot write in {folder}: {cause}</source>
<translation>Rien n’a été enregistré, et vos modifications sont conservées. Impossible d’écrire dans {folder} : {cause}</translation>
</message>
<message>
<source>Nothing was saved, and your edits are kept. The disk of {path} is full.</source>
<translation>Rien n’a été enregistré, et vos modifications sont conservées. Le disque de {path} est plein.</translation>
</message>
<message>
<source>Nothing was saved, and your edits are kept. {reason}</source>
<translation>Rien n’a été enregistré, et vos modifications sont conservées. {reason}</translation>
</message>
<message>
<source>Nothing was saved. Look at it, and then save again or undo your edit.</source>
<translation>Rien n’a été enregistré. Examinez le cas, puis enregistrez de nouveau ou annulez votre modification.</translation>
</message>
<message>
<source>Nothing was wrong</source>
<translation>Il n’y avait pas d’erreur</translation>
</message>
<message>
<source>Nothing: send the whole history</source>
<translation>Rien : envoyer tout l’historique</translation>
</message>
<message>
<source>Notice</source>
<translation>Avis</translation>
</message>
<message>
<source>Notice of a wrong number</source>
<translation>Avis de numéro erroné</translation>
</message>
<message>
<source>Notice sent to {name} on {day}.</source>
<translation>Avis envoyé à {name} le {day}.</translation>
</message>
<message>
<source>Notice up to</source>
<translation>Avis jusqu’au</translation>
</message>
<message>
<source>Notices</source>
<translation>Avis</translation>
</message>
<message>
<source>Notify agencies</source>
<translation>Aviser les organismes</translation>
</message>
<message>
<source>Notify agencies…</source>
<translation>Aviser les organismes…</translation>
</message>
<message>
<source>Nova Scotia</source>
<translation>Nouvelle-Écosse</translation>
</message>
<message>
<source>Now click the building. Ctrl+click adds a bend, and Esc goes back.</source>
<translation>Cliquez maintenant sur le bâtiment. Ctrl+clic ajoute un coude, et Échap revient en arrière.</translation>
</message>
<message>
<source>Number</source>
<translation>Numéro</translation>
</message>
<message>
<source>Number (provisional, if new)</source>
<translation>Numéro (provisoire, s’il est nouveau)</translation>
</message>
<message>
<source>Number a building by its distance from here…</source>
<translation>Numéroter un bâtiment d’après sa distance d’ici…</translation>
</message>
<message>
<source>Number a layer</source>
<translation>Numéroter une couche</translation>
</message>
<message>
<source>Number a layer…</source>
<translation>Numéroter une couche…</translation>
</message>
<message>
<source>Number and road</source>
<translation>Numéro et voie</translation>
</message>
<message>
<source>Number another door</source>
<translation>Numéroter une autre porte</translation>
</message>
<message>
<source>Number does not fit the distance</source>
<translation>Numéro sans rapport avec la distance</translation>
</message>
<message>
<source>Number each of them as a house is, so that callers can say where they are.</source>
<translation>Les numéroter comme des maisons, pour que les appelants puissent dire où ils sont.</translation>
</message>
<message>
<source>Number from a measured distance</source>
<translation>Numéroter d’après une distance mesurée</translation>
</message>
<message>
<source>Number from a measured distance…</source>
<translation>Numéroter d’après une distance mesurée…</translation>
</message>
<message>
<source>Number in use</source>
<translation>Numéro utilisé</translation>
</message>
<message>
<source>Number in use: {number}.</source>
<translation>Numéro utilisé : {number}.</translation>
</message>
<message>
<source>Number intersections and bridges</source>
<translation>Numéroter les intersections et les ponts</translation>
</message>
<message>
<source>Number it on {0} too</source>
<translation>Numéroter aussi sur {0}</translation>
</message>
<message>
<source>Number left out</source>
<translation>Nombre d’omissions</translation>
</message>
<message>
<source>Number left to decide</source>
<translation>Nombre de décisions à prendre</translation>
</message>
<message>
<source>Number not valid</source>
<translation>Numéro non valide</translation>
</message>
<message>
<source>Number of errors</source>
<translation>Nombre d’erreurs</translation>
</message>
<message>
<source>Number of readiness tests that fail</source>
<translation>Nombre de tests de préparation échoués</translation>
</message>
<message>
<source>Number of tests that were not run</source>
<translation>Nombre de tests non exécutés</translation>
</message>
<message>
<source>Number or sign</source>
<translation>Numéro ou panneau</translation>
</message>
<message>
<source>Number plates</source>
<translation>Plaques de numéro</translation>
</message>
<message>
<source>Number plates to order</source>
<translation>Plaques de numéro à commander</translation>
</message>
<message>
<source>Number points</source>
<translation>Numéroter des points</translation>
</message>
<message>
<source>Number posted</source>
<translation>Numéro affiché</translation>
</message>
<message>
<source>Number prefix</source>
<translation>Préfixe du numéro</translation>
</message>
<message>
<source>Number suffix</source>
<translation>Suffixe du numéro</translation>
</message>
<message>
<source>Number the doors beside {0}</source>
<translation>Numéroter les portes voisines du {0}</translation>
</message>
<message>
<source>Number {0}</source>
<translation>Numéro {0}</translation>
</message>
<message>
<source>Number {0} has no road name.</source>
<translation>Le numéro {0} n’a pas de nom de voie.</translation>
</message>
<message>
<source>Number {0} sites</source>
<translation>Numéroter {0} sites</translation>
</message>
<message>
<source>Number {number} is in two ESNs, {one} and {other}.</source>
<translation>Le numéro {number} est dans deux ESN, {one} et {other}.</translation>
</message>
<message>
<source>Number, unit</source>
<translation>Nº, unité</translation>
</message>
<message>
<source>Numbered</source>
<translation>Sites numérotés</translation>
</message>
<message>
<source>Numbered already, and left as they are: {0}.</source>
<translation>Déjà numérotés, et laissés tels quels : {0}.</translation>
</message>
<message>
<source>Numbered from the other end</source>
<translation>Numérotée à partir de l’autre bout</translation>
</message>
<message>
<source>Numbered from the wrong end</source>
<translation>Numérotée à partir du mauvais bout</translation>
</message>
<message>
<source>Numbered points and segments with ranges that cannot be written: {count:,}.</source>
<translation>Points numérotés et tronçons avec plages qui ne peuvent pas être exportés : {count:,}.</translation>
</message>
<message>
<source>Numbered sheets of every address, with a road index, to check in the field.</source>
<translation>Feuilles numérotées de toutes les adresses, avec un index des voies, à vérifier sur le terrain.</translation>
</message>
<message>
<source>Numbering</source>
<translation>Numérotation</translation>
</message>
<message>
<source>Numbering by floor allows 99 units on each.</source>
<translation>La numérotation par étage permet 99 unités par étage.</translation>
</message>
<message>
<source>Numbering rule</source>
<translation>Règle de numérotation</translation>
</message>
<message>
<source>Numbering rules</source>
<translation>Règles de numérotation</translation>
</message>
<message>
<source>Numbering standard</source>
<translation>Norme de numérotation</translation>
</message>
<message>
<source>Numbers</source>
<translation>Numéros</translation>
</message>
<message>
<source>Numbers and road signs</source>
<translation>Numéros et panneaux de rue</translation>
</message>
<message>
<source>Numbers at the road</source>
<translation>Numéros au bord de la voie</translation>
</message>
<message>
<source>Numbers follow a road's ranges. A road with none gets one odd and one even number every {interval}, with {odd_side}.</source>
<translation>Les numéros suivent les plages de la voie. Une voie qui n’en a pas reçoit un numéro impair et un numéro pair tous les {interval}, avec les {odd_side}.</translation>
</message>
<message>
<source>Numbers in brackets are the addresses of a road that has no ranges.</source>
<translation>Les numéros entre parenthèses sont les adresses d’une voie sans plages.</translation>
</message>
<message>
<source>Numbers in italics are reserved, and dashed roads are proposed.</source>
<translation>Les numéros en italique sont réservés, et les voies en tirets sont proposées.</translation>
</message>
<message>
<source>Numbers rise</source>
<translation>Sens croissant</translation>
</message>
<message>
<source>Numbers rise away from the origin of the grid.</source>
<translation>Les numéros croissent à partir de l’origine du quadrillage.</translation>
</message>
<message>
<source>Numbers rise the right way</source>
<translation>Les numéros croissent dans le bon sens</translation>
</message>
<message>
<source>Numbers that could not be given: {count}.</source>
<translation>Numéros qui n’ont pas pu être attribués : {count}.</translation>
</message>
<message>
<source>Numbers: 1, 2, 3</source>
<translation>Numéros : 1, 2, 3</translation>
</message>
<message>
<source>Numbers: {range}</source>
<translation>Numéros : {range}</translation>
</message>
<message>
<source>Numerals</source>
<translation>Chiffres</translation>
</message>
<message>
<source>Numerals in a colour that contrasts with the plate.</source>
<translation>Chiffres d’une couleur qui contraste avec la plaque.</translation>
</message>
<message>
<source>Numerals in a colour that contrasts with the plate. Reflective block numerals are recommended.</source>
<translation>Chiffres d’une couleur qui contraste avec la plaque. Les chiffres droits réfléchissants sont recommandés.</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Occupants, at each address and unit</source>
<translation>Les occupants, à chaque adresse et unité</translation>
</message>
<message>
<source>Odd</source>
<translation>Impairs</translation>
</message>
<message>
<source>Odd and even are on their sides</source>
<translation>Pairs et impairs sont du bon côté</translation>
</message>
<message>
<source>Odd and even change sides</source>
<translation>Pairs et impairs changent de côté</translation>
</message>
<message>
<source>Odd and even change sides along this part of {0}.</source>
<translation>Les pairs et les impairs changent de côté sur cette partie de {0}.</translation>
</message>
<message>
<source>Odd and even reversed along the road</source>
<translation>Pairs et impairs inversés le long de la voie</translation>
</message>
<message>
<source>Odd numbers</source>
<translation>Numéros impairs</translation>
</message>
<message>
<source>Odd or even on the wrong side</source>
<translation>Pair ou impair du mauvais côté</translation>
</message>
<message>
<source>Odd side</source>
<translation>Côté impair</translation>
</message>
<message>
<source>Of those in no range, {count:,} are on roads that have no ranges.</source>
<translation>Lignes hors plage dont la voie n’a aucune plage : {count:,}.</translation>
</message>
<message>
<source>Of those on a point, {count:,} are doubtful: see their notes.</source>
<translation>Lignes sur un point, mais douteuses : {count:,}. Voyez leurs notes.</translation>
</message>
<message>
<source>Of those, points whose range has no community or ESN, as where a segment is not split at a boundary: {count:,}.</source>
<translation>Parmi eux, points dont la plage n’a pas de localité ou d’ESN, comme lorsqu’un tronçon n’est pas scindé à une limite : {count:,}.</translation>
</message>
<message>
<source>Of two roads that clash, the one with the older name or more properties should keep it.</source>
<translation>De deux voies en conflit, celle qui a le nom le plus ancien ou le plus de propriétés devrait le garder.</translation>
</message>
<message>
<source>Off: left as it is</source>
<translation>Désactivée : laissée telle quelle</translation>
</message>
<message>
<source>Office building</source>
<translation>Immeuble de bureaux</translation>
</message>
<message>
<source>Office's address</source>
<translation>Adresse du bureau</translation>
</message>
<message>
<source>Office's name</source>
<translation>Nom du bureau</translation>
</message>
<message>
<source>Old</source>
<translation>Ancien</translation>
</message>
<message>
<source>Old address</source>
<translation>Ancienne adresse</translation>
</message>
<message>
<source>Old and new addresses</source>
<translation>Anciennes et nouvelles adresses</translation>
</message>
<message>
<source>Old and new road names</source>
<translation>Anciens et nouveaux noms de voie</translation>
</message>
<message>
<source>Old edition</source>
<translation>Ancienne édition</translation>
</message>
<message>
<source>Old name</source>
<translation>Ancien nom</translation>
</message>
<message>
<source>Old numbers</source>
<translation>Anciens numéros</translation>
</message>
<message>
<source>On a grid, from the centre of numbering</source>
<translation>Selon un quadrillage, à partir du centre de numérotation</translation>
</message>
<message>
<source>On a local road posted at 25 mph or less, capitals may be 4 in and a suffix 2 in, on a blade 6 in high.</source>
<translation>Sur une voie locale limitée à 25 mi/h ou moins, les majuscules peuvent avoir 4 po et le type de voie 2 po, sur une plaque de 6 po de haut.</translation>
</message>
<message>
<source>On a point, but in no range</source>
<translation>Sur un point, mais hors plage</translation>
</message>
<message>
<source>On a point, but not as written</source>
<translation>Sur un point, mais écrites autrement</translation>
</message>
<message>
<source>On a point: {0:,}. In a range only: {1:,}. Ambiguous: {2:,}. No match: {3:,}.</source>
<translation>Sur un point : {0:,}. Dans une plage seulement : {1:,}. Ambiguës : {2:,}. Sans concordance : {3:,}.</translation>
</message>
<message>
<source>On a principal artery or in a business district, a post on two opposite corners.</source>
<translation>Sur une artère principale ou dans un quartier commercial, un poteau à deux coins opposés.</translation>
</message>
<message>
<source>On each floor</source>
<translation>Par étage</translation>
</message>
<message>
<source>On its point</source>
<translation>Sur son point</translation>
</message>
<message>
<source>On my left</source>
<translation>À ma gauche</translation>
</message>
<message>
<source>On my right</source>
<translation>À ma droite</translation>
</message>
<message>
<source>On the building</source>
<translation>Sur le bâtiment</translation>
</message>
<message>
<source>On the next segment, {0}</source>
<translation>Sur le tronçon suivant, {0}</translation>
</message>
<message>
<source>On the road</source>
<translation>Sur la voie</translation>
</message>
<message>
<source>On the sign, or from the caller</source>
<translation>Celui qui est affiché, ou donné par l’appelant</translation>
</message>
<message>
<source>On {day} the council chose {name}.</source>
<translation>Le {day}, le conseil a choisi {name}.</translation>
</message>
<message>
<source>On {day} the council refused.</source>
<translation>Le {day}, le conseil a refusé.</translation>
</message>
<message>
<source>Once the council has met, record what it decided.</source>
<translation>Après la séance du conseil, consignez sa décision.</translation>
</message>
<message>
<source>One click on the map for each, as for lots</source>
<translation>Un clic sur la carte pour chacune, comme pour des lots</translation>
</message>
<message>
<source>One coordinate is missing.</source>
<translation>Il manque une coordonnée.</translation>
</message>
<message>
<source>One made on the day below</source>
<translation>Un dossier produit à la date ci-dessous</translation>
</message>
<message>
<source>One number every {0}; {1}.</source>
<translation>Un numéro tous les {0}; {1}.</translation>
</message>
<message>
<source>One number under two ESNs</source>
<translation>Un numéro sous deux ESN</translation>
</message>
<message>
<source>One odd and one even number every {0}.</source>
<translation>Un numéro pair et un impair tous les {0}.</translation>
</message>
<message>
<source>One package's folder, or a folder that holds several crews'.</source>
<translation>Le dossier d’une trousse, ou un dossier qui contient celles de plusieurs équipes.</translation>
</message>
<message>
<source>One road</source>
<translation>Une seule voie</translation>
</message>
<message>
<source>One to a line, or with commas between</source>
<translation>Une par ligne, ou séparées par des virgules</translation>
</message>
<message>
<source>One way</source>
<translation>Sens unique</translation>
</message>
<message>
<source>One-way</source>
<translation>Sens unique</translation>
</message>
<message>
<source>Only if it did not come in a download</source>
<translation>Seulement si elle n’était pas dans un téléchargement</translation>
</message>
<message>
<source>Only if it is not the community</source>
<translation>Seulement si ce n’est pas la localité</translation>
</message>
<message>
<source>Only if the owners are in a separate file. It is joined by parcel ID or by address.</source>
<translation>Seulement si les propriétaires sont dans un fichier distinct. Il est joint par identifiant de parcelle ou par adresse.</translation>
</message>
<message>
<source>Only in this community</source>
<translation>Seulement dans cette localité</translation>
</message>
<message>
<source>Only in view</source>
<translation>Dans la vue</translation>
</message>
<message>
<source>Only list what would change</source>
<translation>Seulement énumérer ce qui changerait</translation>
</message>
<message>
<source>Only one edition has its position</source>
<translation>Une seule édition en donne la position</translation>
</message>
<message>
<source>Only one of OLD and NEW has lines. Give two road layers, or two address layers.</source>
<translation>Une seule des couches OLD et NEW a des lignes. Donnez deux couches de voies, ou deux couches d’adresses.</translation>
</message>
<message>
<source>Only pin a comment</source>
<translation>Épingler seulement un commentaire</translation>
</message>
<message>
<source>Only the changes since the package of this day</source>
<translation>Seulement les changements depuis le dossier de cette date</translation>
</message>
<message>
<source>Only the selected features ({0})</source>
<translation>Seulement les entités sélectionnées ({0})</translation>
</message>
<message>
<source>Only the selected features, of a layer that has a selection</source>
<translation>Seulement les entités sélectionnées, si la couche a une sélection</translation>
</message>
<message>
<source>Only the selected segments ({0})</source>
<translation>Seulement les tronçons sélectionnés ({0})</translation>
</message>
<message>
<source>Only the suffix is abbreviated.</source>
<translation>Seul le type de voie est abrégé.</translation>
</message>
<message>
<source>Only this area</source>
<translation>Seulement ce secteur</translation>
</message>
<message>
<source>Only those that go at the road</source>
<translation>Seulement celles à poser en bordure de la voie</translation>
</message>
<message>
<source>Only those that had another address</source>
<translation>Seulement les adresses qui en remplacent une autre</translation>
</message>
<message>
<source>Only what is in the map's view</source>
<translation>Seulement ce que montre la carte</translation>
</message>
<message>
<source>Only what mentions “{0}”</source>
<translation>Seulement ce qui mentionne « {0} »</translation>
</message>
<message>
<source>Only what the map window shows</source>
<translation>Seulement ce que montre la carte</translation>
</message>
<message>
<source>Only where a workbook has several lists</source>
<translation>Seulement si un classeur a plusieurs listes</translation>
</message>
<message>
<source>Only where neither the road nor a zone gives one</source>
<translation>Seulement si ni la voie ni une zone n’en donne</translation>
</message>
<message>
<source>Only where several share the address</source>
<translation>Seulement si plusieurs partagent l’adresse</translation>
</message>
<message>
<source>Only where the layers have none</source>
<translation>Seulement si les couches n’en ont pas</translation>
</message>
<message>
<source>Only {read:,} of the {count:,} features of “{layer}” could be read.</source>
<translation>Seules {read:,} des {count:,} entités de « {layer} » ont pu être lues.</translation>
</message>
<message>
<source>Only {site}</source>
<translation>Seulement {site}</translation>
</message>
<message>
<source>Open</source>
<translation>Ouvrir</translation>
</message>
<message>
<source>Open a West Virginia download</source>
<translation>Ouvrir un téléchargement de la Virginie-Occidentale</translation>
</message>
<message>
<source>Open a West Virginia download…</source>
<translation>Ouvrir un téléchargement de la Virginie-Occidentale…</translation>
</message>
<message>
<source>Open a standard</source>
<translation>Ouvrir une norme</translation>
</message>
<message>
<source>Open errors</source>
<translation>Erreurs en cours</translation>
</message>
<message>
<source>Open finding</source>
<translation>Constat en cours</translation>
</message>
<message>
<source>Open findings</source>
<translation>Constats en cours</translation>
</message>
<message>
<source>Open form</source>
<translation>Ouvrir le formulaire</translation>
</message>
<message>
<source>Open in the mail program</source>
<translation>Ouvrir dans la messagerie</translation>
</message>
<message>
<source>Open its card</source>
<translation>Ouvrir sa fiche</translation>
</message>
<message>
<source>Open its folder</source>
<translation>Ouvrir son dossier</translation>
</message>
<message>
<source>Open notices</source>
<translation>Avis en cours</translation>
</message>
<message>
<source>Open request</source>
<translation>Demande en cours</translation>
</message>
<message>
<source>Open the scorecard</source>
<translation>Ouvrir le bilan</translation>
</message>
<message>
<source>Open warnings</source>
<translation>Alertes en cours</translation>
</message>
<message>
<source>Open.</source>
<translation>En cours.</translation>
</message>
<message>
<source>Opened on {day} by {who}.</source>
<translation>Ouverte le {day} par {who}.</translation>
</message>
<message>
<source>Opened, for {road}.</source>
<translation>Ouvert pour {road}.</translation>
</message>
<message>
<source>Optional: a road, a check or a reason</source>
<translation>Facultatif : une voie, un contrôle ou un motif</translation>
</message>
<message>
<source>Optional: the MSAG as your 9-1-1 provider has it now</source>
<translation>Facultatif : le MSAG actuel de votre fournisseur 9-1-1</translation>
</message>
<message>
<source>Or a folder of photographs</source>
<translation>Ou un dossier de photos</translation>
</message>
<message>
<source>Order list</source>
<translation>Liste de commande</translation>
</message>
<message>
<source>Order list of plates and signs</source>
<translation>Liste de commande des plaques et des panneaux</translation>
</message>
<message>
<source>Order list of plates and signs…</source>
<translation>Liste de commande des plaques et des panneaux…</translation>
</message>
<message>
<source>Order list…</source>
<translation>Liste de commande…</translation>
</message>
<message>
<source>Order the signs…</source>
<translation>Commander les panneaux…</translation>
</message>
<message>
<source>Ordered</source>
<translation>Commandé</translation>
</message>
<message>
<source>Ordered on {0}.</source>
<translation>Commandé le {0}.</translation>
</message>
<message>
<source>Origin</source>
<translation>Origine</translation>
</message>
<message>
<source>Other</source>
<translation>Autre</translation>
</message>
<message>
<source>Other address</source>
<translation>Autre adresse</translation>
</message>
<message>
<source>Other addresses along it have {name}.</source>
<translation>D’autres adresses de cette voie ont {name}.</translation>
</message>
<message>
<source>Other columns that are filled for you: {filled} of {all}. See Column rules.</source>
<translation>Autres colonnes remplies pour vous : {filled} sur {all}. Voyez Règles de colonne.</translation>
</message>
<message>
<source>Other commercial</source>
<translation>Autre commercial</translation>
</message>
<message>
<source>Other edition</source>
<translation>Autre édition</translation>
</message>
<message>
<source>Other fields</source>
<translation>Autres champs</translation>
</message>
<message>
<source>Other names of {road}</source>
<translation>Autres noms de {road}</translation>
</message>
<message>
<source>Other names: {names}</source>
<translation>Autres noms : {names}</translation>
</message>
<message>
<source>Other names: {names}.</source>
<translation>Autres noms : {names}.</translation>
</message>
<message>
<source>Other report</source>
<translation>Autre signalement</translation>
</message>
<message>
<source>Other residential</source>
<translation>Autre résidentiel</translation>
</message>
<message>
<source>Other roads are selected now. Check their names, and go on.</source>
<translation>D’autres voies sont maintenant sélectionnées. Vérifiez leurs noms, puis continuez.</translation>
</message>
<message>
<source>Other rules…</source>
<translation>Autres règles…</translation>
</message>
<message>
<source>Otherwise they rise towards the</source>
<translation>Sinon, ils croissent</translation>
</message>
<message>
<source>Our community</source>
<translation>Notre collectivité</translation>
</message>
<message>
<source>Our note</source>
<translation>Notre note</translation>
</message>
<message>
<source>Out of sequence</source>
<translation>Hors séquence</translation>
</message>
<message>
<source>Outcome</source>
<translation>Résultat</translation>
</message>
<message>
<source>Outside edit</source>
<translation>Modification externe</translation>
</message>
<message>
<source>Outside every zone</source>
<translation>Hors de toute zone</translation>
</message>
<message>
<source>Outside the boundary</source>
<translation>Hors de la limite</translation>
</message>
<message>
<source>Outside the ranges after this change ({count}): {numbers}</source>
<translation>Hors des plages après cette modification ({count}) : {numbers}</translation>
</message>
<message>
<source>Outside the road's ranges</source>
<translation>Hors des plages de la voie</translation>
</message>
<message>
<source>Outside their segment's ranges ({count}): {numbers}</source>
<translation>Hors des plages de leur tronçon ({count}) : {numbers}</translation>
</message>
<message>
<source>Overdue</source>
<translation>En retard</translation>
</message>
<message>
<source>Overlap: {low} to {high} on the {side} are in {first}–{last} too.</source>
<translation>Chevauchement : {low} à {high}, à {side}, sont aussi dans {first}–{last}.</translation>
</message>
<message>
<source>Overlaps of a metre or more: {count:,}.</source>
<translation>Chevauchements d’un mètre ou plus : {count:,}.</translation>
</message>
<message>
<source>Overpass at</source>
<translation>Viaduc à</translation>
</message>
<message>
<source>Overview</source>
<translation>Vue d’ensemble</translation>
</message>
<message>
<source>Overview of the sheets</source>
<translation>Vue d’ensemble des feuilles</translation>
</message>
<message>
<source>Owner</source>
<translation>Propriétaire</translation>
</message>
<message>
<source>Owner added</source>
<translation>Propriétaire ajouté</translation>
</message>
<message>
<source>Owner corrected</source>
<translation>Propriétaire corrigé</translation>
</message>
<message>
<source>Owner of {0}</source>
<translation>Propriétaire de {0}</translation>
</message>
<message>
<source>Owner removed</source>
<translation>Propriétaire enlevé</translation>
</message>
<message>
<source>Owner told</source>
<translation>Propriétaire avisé</translation>
</message>
<message>
<source>Owner told on {0}.</source>
<translation>Propriétaire avisé le {0}.</translation>
</message>
<message>
<source>Owner's notice</source>
<translation>Avis au propriétaire</translation>
</message>
<message>
<source>Owners</source>
<translation>Propriétaires</translation>
</message>
<message>
<source>Owners by road</source>
<translation>Propriétaires par voie</translation>
</message>
<message>
<source>Owners from</source>
<translation>Source des propriétaires</translation>
</message>
<message>
<source>Owners told their new addresses</source>
<translation>Propriétaires avisés de leur nouvelle adresse</translation>
</message>
<message>
<source>Owners, at their mailing addresses</source>
<translation>Les propriétaires, à leur adresse postale</translation>
</message>
<message>
<source>POSTAL_LLC list</source>
<translation>Liste POSTAL_LLC</translation>
</message>
<message>
<source>PSAP</source>
<translation>Centre d’appels 9-1-1 (CASP)</translation>
</message>
<message>
<source>PSAP boundaries, if not from the zones</source>
<translation>Limites des CASP, si elles ne viennent pas des zones</translation>
</message>
<message>
<source>Package</source>
<translation>Dossier</translation>
</message>
<message>
<source>Page {number}</source>
<translation>Page {number}</translation>
</message>
<message>
<source>Paired by address and position, as the editions share no IDs.</source>
<translation>Appariement par adresse et position, car les éditions n’ont aucun identifiant commun.</translation>
</message>
<message>
<source>Paired by the IDs in {0} and {1}, or else by address and position.</source>
<translation>Appariement par les identifiants de {0} et de {1}, ou sinon par adresse et position.</translation>
</message>
<message>
<source>Pairs of ranges that share numbers: {0:,}. Roads: {1:,}.</source>
<translation>Paires de plages qui ont des numéros en commun : {0:,}. Voies en cause : {1:,}.</translation>
</message>
<message>
<source>Pairs with a range that is not in the layer, but computed: {count:,}.</source>
<translation>Paires dont une plage ne vient pas de la couche, mais d’un calcul : {count:,}.</translation>
</message>
<message>
<source>Paper</source>
<translation>Papier</translation>
</message>
<message>
<source>Parcel</source>
<translation>Parcelle</translation>
</message>
<message>
<source>Parcel ID</source>
<translation>Identifiant de parcelle</translation>
</message>
<message>
<source>Parcel IDs that change: {count}.</source>
<translation>Identifiants de parcelle qui changent : {count}.</translation>
</message>
<message>
<source>Parcel fields, where the guess is wrong (id=MAPLOT; owner=NAME1)</source>
<translation>Champs des parcelles, s’ils sont mal devinés (id=MAPLOT; owner=NAME1)</translation>
</message>
<message>
<source>Parcel layer</source>
<translation>Couche des parcelles</translation>
</message>
<message>
<source>Parcel line</source>
<translation>Limite de parcelle</translation>
</message>
<message>
<source>Parcel outlines and IDs, without their owners</source>
<translation>Contours et identifiants des parcelles, sans leurs propriétaires</translation>
</message>
<message>
<source>Parcel with no address</source>
<translation>Parcelle sans adresse</translation>
</message>
<message>
<source>Parcel {parcel}</source>
<translation>Parcelle {parcel}</translation>
</message>
<message>
<source>Parcels</source>
<translation>Parcelles</translation>
</message>
<message>
<source>Parcels (choose their layer in Settings first)</source>
<translation>Parcelles (choisissez d’abord leur couche dans les paramètres)</translation>
</message>
<message>
<source>Parcels and owners</source>
<translation>Parcelles et propriétaires</translation>
</message>
<message>
<source>Parcels, to show their lines and IDs</source>
<translation>Parcelles, pour afficher leurs limites et leurs identifiants</translation>
</message>
<message>
<source>Parity</source>
<translation>Parité</translation>
</message>
<message>
<source>Part</source>
<translation>Partie</translation>
</message>
<message>
<source>Partly checked, and not signed off.</source>
<translation>Vérifiée en partie, et non validée.</translation>
</message>
<message>
<source>Parts of the name</source>
<translation>Parties du nom</translation>
</message>
<message>
<source>Pass</source>
<translation>Réussi</translation>
</message>
<message>
<source>Period</source>
<translation>Période</translation>
</message>
<message>
<source>Permit number</source>
<translation>Numéro du permis</translation>
</message>
<message>
<source>Permit to rebuild…</source>
<translation>Permis de reconstruction…</translation>
</message>
<message>
<source>Permit {permit}</source>
<translation>Permis {permit}</translation>
</message>
<message>
<source>Permits</source>
<translation>Permis</translation>
</message>
<message>
<source>Permits and cases</source>
<translation>Permis et dossiers</translation>
</message>
<message>
<source>Permits, subdivisions, discrepancies and other work in progress</source>
<translation>Permis, lotissements, anomalies et autres travaux en cours</translation>
</message>
<message>
<source>Petition</source>
<translation>Pétition</translation>
</message>
<message>
<source>Petition for {names}, due on {day}.</source>
<translation>Pétition pour {names}, à retourner d’ici le {day}.</translation>
</message>
<message>
<source>Petition to name a road</source>
<translation>Pétition pour nommer une voie</translation>
</message>
<message>
<source>Petition to rename a road</source>
<translation>Pétition pour renommer une voie</translation>
</message>
<message>
<source>Phase</source>
<translation>Phase</translation>
</message>
<message>
<source>Phase {phase}</source>
<translation>Phase {phase}</translation>
</message>
<message>
<source>Photograph</source>
<translation>Photo</translation>
</message>
<message>
<source>Photographs</source>
<translation>Photos</translation>
</message>
<message>
<source>Pick the centre of numbering on the map</source>
<translation>Choisir le centre de numérotation sur la carte</translation>
</message>
<message>
<source>Pictures</source>
<translation>Images</translation>
</message>
<message>
<source>Pin a comment</source>
<translation>Commenter</translation>
</message>
<message>
<source>Pin a comment here…</source>
<translation>Épingler un commentaire ici…</translation>
</message>
<message>
<source>Pin the comment</source>
<translation>Épingler le commentaire</translation>
</message>
<message>
<source>Pinned as a comment.</source>
<translation>Épinglé en commentaire.</translation>
</message>
<message>
<source>Place</source>
<translation>Lieu</translation>
</message>
<message>
<source>Places</source>
<translation>Lieux</translation>
</message>
<message>
<source>Places its driveway</source>
<translation>Place son entrée privée</translation>
</message>
<message>
<source>Places the building</source>
<translation>Place le bâtiment</translation>
</message>
<message>
<source>Plates</source>
<translation>Plaques</translation>
</message>
<message>
<source>Plates: {plates:,}. Road signs: {signs:,}. Verified: {verified:,}. Already ordered or put up: {others:,}.</source>
<translation>Plaques : {plates:,}. Panneaux de rue : {signs:,}. Vérifiés : {verified:,}. Déjà commandés ou posés : {others:,}.</translation>
</message>
<message>
<source>Please have this number posted, in place of any other, by {day}.</source>
<translation>Veuillez afficher ce numéro, à la place de tout autre, d’ici le {day}.</translation>
</message>
<message>
<source>Please reply to acknowledge this notice.</source>
<translation>Veuillez répondre pour accuser réception de cet avis.</translation>
</message>
<message>
<source>Point {0}</source>
<translation>Point {0}</translation>
</message>
<message>
<source>Pointer to a label</source>
<translation>Trait de rappel</translation>
</message>
<message>
<source>Points</source>
<translation>Points</translation>
</message>
<message>
<source>Points in no range</source>
<translation>Points hors plage</translation>
</message>
<message>
<source>Points in none of their road’s ranges: {0:,} of {1:,}.</source>
<translation>Points hors de toutes les plages de leur voie : {0:,} sur {1:,}.</translation>
</message>
<message>
<source>Points of tracks and routes that were not imported: {count}.</source>
<translation>Points de traces et d’itinéraires non importés : {count}.</translation>
</message>
<message>
<source>Points on the wrong side, or beside another block than their range’s: {count:,}.</source>
<translation>Points du mauvais côté, ou le long d’un autre îlot que celui de leur plage : {count:,}.</translation>
</message>
<message>
<source>Points outside the provisioning boundary: {0:,}. Segments: {1:,}.</source>
<translation>Points hors de la limite d’approvisionnement : {0:,}. Tronçons : {1:,}.</translation>
</message>
<message>
<source>Points whose community or ESN is not their range’s: {0:,} of {1:,}.</source>
<translation>Points dont la localité ou l’ESN diffère de ceux de leur plage : {0:,} sur {1:,}.</translation>
</message>
<message>
<source>Points with no centreline</source>
<translation>Points sans axe de voie</translation>
</message>
<message>
<source>Points with no centreline of their road name: {0:,} of {1:,}.</source>
<translation>Points sans axe de voie du même nom : {0:,} sur {1:,}.</translation>
</message>
<message>
<source>Points, footprints or lots to number</source>
<translation>Points, empreintes ou lots à numéroter</translation>
</message>
<message>
<source>Points: not compared, as there are no numbered address points.</source>
<translation>Points : non comparés, car il n’y a aucun point d’adresse numéroté.</translation>
</message>
<message>
<source>Points: {0:,} of {1:,} rows match ({2:.1f}%).</source>
<translation>Lignes qui concordent avec les points : {0:,} sur {1:,} ({2:.1f} %).</translation>
</message>
<message>
<source>Points’ community and ESN</source>
<translation>Localité et ESN des points</translation>
</message>
<message>
<source>Points’ side and block</source>
<translation>Côté et îlot des points</translation>
</message>
<message>
<source>Police</source>
<translation>Police</translation>
</message>
<message>
<source>Police boundaries, if not from the zones</source>
<translation>Limites des services de police, si elles ne viennent pas des zones</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polygones</translation>
</message>
<message>
<source>Polygons with no usable geometry ({count}). Their IDs: {which}</source>
<translation>Polygones sans géométrie utilisable ({count}). Identifiants : {which}</translation>
</message>
<message>
<source>Position</source>
<translation>Position</translation>
</message>
<message>
<source>Post</source>
<translation>Poteau</translation>
</message>
<message>
<source>Post office</source>
<translation>Bureau de poste</translation>
</message>
<message>
<source>Postal communities</source>
<translation>Localités postales</translation>
</message>
<message>
<source>Postcode</source>
<translation>Code postal</translation>
</message>
<message>
<source>Posting of numbers and signs</source>
<translation>Pose des numéros et des panneaux</translation>
</message>
<message>
<source>Posting of numbers and signs…</source>
<translation>Pose des numéros et des panneaux…</translation>
</message>
<message>
<source>Posting the number</source>
<translation>Affichage du numéro</translation>
</message>
<message>
<source>Postmaster</source>
<translation>Maître de poste</translation>
</message>
<message>
<source>Prepare to save</source>
<translation>Préparer l’enregistrement</translation>
</message>
<message>
<source>Present address</source>
<translation>Adresse actuelle</translation>
</message>
<message>
<source>Press Assign on the toolbar to begin.</source>
<translation>Pour commencer, cliquez sur Attribuer dans la barre d’outils.</translation>
</message>
<message>
<source>Press Enter to add it, or Esc to cancel.</source>
<translation>Entrée pour l’ajouter, Échap pour annuler.</translation>
</message>
<message>
<source>Press Enter to choose the layers to search.</source>
<translation>Appuyez sur Entrée pour choisir les couches où chercher.</translation>
</message>
<message>
<source>Press Esc to cancel.</source>
<translation>Échap pour annuler.</translation>
</message>
<message>
<source>Press G to switch.</source>
<translation>G passe de l’un à l’autre.</translation>
</message>
<message>
<source>Press N to try the next road.</source>
<translation>Appuyez sur N pour essayer la voie suivante.</translation>
</message>
<message>
<source>Press Review on the toolbar to check the addresses and roads.</source>
<translation>Cliquez sur Révision dans la barre d’outils pour contrôler les adresses et les voies.</translation>
</message>
<message>
<source>Press Roads on the toolbar to begin.</source>
<translation>Pour commencer, cliquez sur Voies dans la barre d’outils.</translation>
</message>
<message>
<source>Press “Run the tests” to see whether the NENA export will pass.</source>
<translation>Appuyez sur « Lancer les tests » pour savoir si l’exportation NENA les réussira.</translation>
</message>
<message>
<source>Preview</source>
<translation>Aperçu</translation>
</message>
<message>
<source>Previous export</source>
<translation>Exportation précédente</translation>
</message>
<message>
<source>Print again</source>
<translation>Réimprimer</translation>
</message>
<message>
<source>Print the letter</source>
<translation>Imprimer la lettre</translation>
</message>
<message>
<source>Print the petition</source>
<translation>Imprimer la pétition</translation>
</message>
<message>
<source>Print the petition.</source>
<translation>Imprimez la pétition.</translation>
</message>
<message>
<source>Print the report to council</source>
<translation>Imprimer le rapport au conseil</translation>
</message>
<message>
<source>Print…</source>
<translation>Imprimer…</translation>
</message>
<message>
<source>Private</source>
<translation>Privée</translation>
</message>
<message>
<source>Private or service road</source>
<translation>Voie privée ou de service</translation>
</message>
<message>
<source>Property</source>
<translation>Propriété</translation>
</message>
<message>
<source>Property Owner</source>
<translation>Propriétaire</translation>
</message>
<message>
<source>Proposed</source>
<translation>Proposée</translation>
</message>
<message>
<source>Proposed number</source>
<translation>Numéro proposé</translation>
</message>
<message>
<source>Proposed road</source>
<translation>Voie proposée</translation>
</message>
<message>
<source>Protected and limited use</source>
<translation>Usage protégé et restreint</translation>
</message>
<message>
<source>Provider’s MSAG</source>
<translation>MSAG du fournisseur</translation>
</message>
<message>
<source>Provider’s rows</source>
<translation>Lignes du fournisseur</translation>
</message>
<message>
<source>Provisioning</source>
<translation>Approvisionnement</translation>
</message>
<message>
<source>Provisioning boundary, if not from the zones</source>
<translation>Limite d’approvisionnement, si elle ne vient pas des zones</translation>
</message>
<message>
<source>Public and passable</source>
<translation>Publique et praticable</translation>
</message>
<message>
<source>Public building</source>
<translation>Édifice public</translation>
</message>
<message>
<source>Public gathering</source>
<translation>Lieu de rassemblement</translation>
</message>
<message>
<source>Public telephone</source>
<translation>Téléphone public</translation>
</message>
<message>
<source>Put back: {addresses}. An approved address is retired, not deleted.</source>
<translation>Remis en place : {addresses}. Une adresse approuvée se retire, mais ne se supprime pas.</translation>
</message>
<message>
<source>Put in effect</source>
<translation>Mise en vigueur</translation>
</message>
<message>
<source>Put in effect…</source>
<translation>Mettre en vigueur…</translation>
</message>
<message>
<source>Put the entrance where its line in the driveway layer meets the road.</source>
<translation>Placer le point d’accès là où sa ligne, dans la couche des entrées privées, rejoint la voie.</translation>
</message>
<message>
<source>Put the number on the building, facing the road.</source>
<translation>Posez le numéro sur le bâtiment, face à la voie.</translation>
</message>
<message>
<source>Put the number on the building, facing the way from which emergency vehicles come.</source>
<translation>Posez le numéro sur le bâtiment, du côté d’où arrivent les véhicules d’urgence.</translation>
</message>
<message>
<source>Put the number on the front of the building, near the door.</source>
<translation>Posez le numéro sur la façade du bâtiment, près de la porte.</translation>
</message>
<message>
<source>Put the number on the front of the building, near the front door.</source>
<translation>Posez le numéro sur la façade du bâtiment, près de la porte principale.</translation>
</message>
<message>
<source>Put up</source>
<translation>Posé</translation>
</message>
<message>
<source>Put up on {0}.</source>
<translation>Posé le {0}.</translation>
</message>
<message>
<source>Put {road} in order, changing the fewest households</source>
<translation>Remettre {road} en ordre, en touchant le moins de ménages possible</translation>
</message>
<message>
<source>Put {what} back</source>
<translation>Restaurer {what}</translation>
</message>
<message>
<source>Put {what} in effect</source>
<translation>Mettre {what} en vigueur</translation>
</message>
<message>
<source>QGIS has no PostgreSQL connection yet. Add one under Layer &gt; Data Source Manager &gt; PostgreSQL.</source>
<translation>QGIS n’a pas encore de connexion PostgreSQL. Ajoutez-en une sous Couche &gt; Gestionnaire des sources de données &gt; PostgreSQL.</translation>
</message>
<message>
<source>Rail crossing</source>
<translation>Passage à niveau</translation>
</message>
<message>
<source>Ramp</source>
<translation>Bretelle</translation>
</message>
<message>
<source>Range</source>
<translation>Plage</translation>
</message>
<message>
<source>Range map</source>
<translation>Carte des plages</translation>
</message>
<message>
<source>Range not valid</source>
<translation>Plage non valide</translation>
</message>
<message>
<source>Range overlaps</source>
<translation>Chevauchements de plages</translation>
</message>
<message>
<source>Range runs backwards</source>
<translation>Plage à rebours</translation>
</message>
<message>
<source>Range, left</source>
<translation>Plage, à gauche</translation>
</message>
<message>
<source>Range, right</source>
<translation>Plage, à droite</translation>
</message>
<message>
<source>Ranges</source>
<translation>Plages</translation>
</message>
<message>
<source>Ranges overlap</source>
<translation>Chevauchement de plages</translation>
</message>
<message>
<source>Ranges that cannot be matched, as they have no community or no ESN: {count:,}.</source>
<translation>Plages impossibles à apparier, faute de localité ou d’ESN : {count:,}.</translation>
</message>
<message>
<source>Ranges: not compared, as the roads have none.</source>
<translation>Plages : non comparées, car les voies n’en ont pas.</translation>
</message>
<message>
<source>Ranges: {0:,} of {1:,} rows match ({2:.1f}%).</source>
<translation>Lignes qui concordent avec les plages : {0:,} sur {1:,} ({2:.1f} %).</translation>
</message>
<message>
<source>Ranges: {count:,}.</source>
<translation>Plages : {count:,}.</translation>
</message>
<message>
<source>Read as: {examples}</source>
<translation>Lu comme : {examples}</translation>
</message>
<message>
<source>Readdress</source>
<translation>Changer l’adresse</translation>
</message>
<message>
<source>Readdress as {address}</source>
<translation>Changer l’adresse pour {address}</translation>
</message>
<message>
<source>Readdress to {0}</source>
<translation>Changer l’adresse pour {0}</translation>
</message>
<message>
<source>Readdress {old} as {new}</source>
<translation>Remplacer l’adresse {old} par {new}</translation>
</message>
<message>
<source>Readdressed</source>
<translation>Changement d’adresse</translation>
</message>
<message>
<source>Readiness</source>
<translation>Préparation</translation>
</message>
<message>
<source>Reading roads and addresses</source>
<translation>Lecture des voies et des adresses</translation>
</message>
<message>
<source>Reading the addresses</source>
<translation>Lecture des adresses</translation>
</message>
<message>
<source>Reading the addresses…</source>
<translation>Lecture des adresses…</translation>
</message>
<message>
<source>Reading the history</source>
<translation>Lecture de l’historique</translation>
</message>
<message>
<source>Reading the history…</source>
<translation>Lecture de l’historique…</translation>
</message>
<message>
<source>Reading the layers was cancelled.</source>
<translation>La lecture des couches a été annulée.</translation>
</message>
<message>
<source>Reading the list</source>
<translation>Lecture de la liste</translation>
</message>
<message>
<source>Reading the maps</source>
<translation>Lecture des cartes</translation>
</message>
<message>
<source>Reading the names…</source>
<translation>Lecture des noms…</translation>
</message>
<message>
<source>Reading the parcels</source>
<translation>Lecture des parcelles</translation>
</message>
<message>
<source>Reading the parcels…</source>
<translation>Lecture des parcelles…</translation>
</message>
<message>
<source>Reading the road names</source>
<translation>Lecture des noms de voie</translation>
</message>
<message>
<source>Reading “{layer}” failed after {read:,} features.</source>
<translation>La lecture de « {layer} » a échoué après {read:,} entités.</translation>
</message>
<message>
<source>Reads a CSV file, a spreadsheet, a GPX file or a folder of geotagged photographs as points. Separators, encodings, title rows, decimal commas, degrees with minutes, and what each column holds are recognised.

Latitude and longitude mean WGS 84, unless you give a geographic CRS. Columns X and Y need a CRS, which is never guessed.

Every row comes out with prefix, number, suffix, road and its other columns. One that cannot be placed has no geometry. For that, or a doubtful number, civic_note and the log give the row and the cause.</source>
<translation>Lit sous forme de points un fichier CSV, un classeur, un fichier GPX ou un dossier de photos géolocalisées. Les séparateurs, les encodages, les lignes de titre, les virgules décimales, les degrés avec minutes et le contenu de chaque colonne sont reconnus.

La latitude et la longitude s’entendent en WGS 84, sauf si vous donnez un SCR géographique. Les colonnes X et Y exigent un SCR, qui n’est jamais deviné.

Chaque ligne ressort avec prefix, number, suffix, road et ses autres colonnes. Une ligne impossible à placer n’a pas de géométrie. Dans ce cas, ou si le numéro est douteux, civic_note et le journal donnent la ligne et la cause.</translation>
</message>
<message>
<source>Reads each road's scheme from its addresses, and writes a summary in the log.

Each road comes out as a line drawn the way that its numbers rise, with its interval in metres, odd side and start. basis says where those came from: its own addresses or ranges, its community, or the whole layer. fit is the share of its addresses that are in sequence and on their own side, and error the median miss, in numbers, of even spacing.</source>
<translation>Déduit le système de chaque voie de ses adresses, et résume l’ensemble dans le journal.

Chaque voie ressort sous forme de ligne tracée dans le sens croissant des numéros, avec son intervalle en mètres, son côté impair et son départ. basis en donne la source : ses propres adresses ou plages, sa localité ou toute la couche. fit est la part de ses adresses qui sont en séquence et du bon côté, et error, l’écart médian, en numéros, par rapport à un espacement régulier.</translation>
</message>
<message>
<source>Ready ({tally}).</source>
<translation>Prêt ({tally}).</translation>
</message>
<message>
<source>Ready as far as it could be tested ({tally}).</source>
<translation>Prêt, pour ce qui a pu être testé ({tally}).</translation>
</message>
<message>
<source>Ready to sign off</source>
<translation>Prête à valider</translation>
</message>
<message>
<source>Realign the road</source>
<translation>Modifier le tracé de la voie</translation>
</message>
<message>
<source>Realign {road}</source>
<translation>Modifier le tracé de {road}</translation>
</message>
<message>
<source>Reason</source>
<translation>Motif</translation>
</message>
<message>
<source>Reason or note</source>
<translation>Motif ou note</translation>
</message>
<message>
<source>Recipient</source>
<translation>Destinataire</translation>
</message>
<message>
<source>Recommended motion</source>
<translation>Résolution recommandée</translation>
</message>
<message>
<source>Record</source>
<translation>Consigner</translation>
</message>
<message>
<source>Record a road sign</source>
<translation>Relever un panneau de rue</translation>
</message>
<message>
<source>Record each sign's position by GPS, and photograph it.</source>
<translation>Relevez la position de chaque panneau par GPS et photographiez-le.</translation>
</message>
<message>
<source>Record for the selected owners</source>
<translation>Consigner pour les propriétaires sélectionnés</translation>
</message>
<message>
<source>Record it as the last report (only without a first day)</source>
<translation>Le consigner comme dernier rapport (seulement sans premier jour)</translation>
</message>
<message>
<source>Record the adoption once it has happened, not before.</source>
<translation>Consignez l’adoption une fois qu’elle a eu lieu, et non avant.</translation>
</message>
<message>
<source>Record the council's decision first.</source>
<translation>Consignez d’abord la décision du conseil.</translation>
</message>
<message>
<source>Record the decision once it has been made, not before.</source>
<translation>Consignez la décision une fois qu’elle est prise, pas avant.</translation>
</message>
<message>
<source>Record the posting of numbers and signs</source>
<translation>Consigner la pose des numéros et des panneaux</translation>
</message>
<message>
<source>Record the postmaster’s adoption</source>
<translation>Consigner l’adoption par le maître de poste</translation>
</message>
<message>
<source>Record the postmaster’s adoption…</source>
<translation>Consigner l’adoption par le maître de poste…</translation>
</message>
<message>
<source>Record these as ordered today</source>
<translation>Les consigner comme commandés aujourd’hui</translation>
</message>
<message>
<source>Recorded {address}.</source>
<translation>Adresse relevée : {address}.</translation>
</message>
<message>
<source>Records in the address book or companion file that the Postal Service has adopted a conversion. Until it is recorded, the letters to residents come with a warning.

Give the book's file, or its roads. A book in PostGIS is named by its roads.</source>
<translation>Consigne, dans le registre d’adresses ou le fichier compagnon, que le service postal a adopté une conversion. Tant que ce n’est pas consigné, les lettres aux résidents s’accompagnent d’une alerte.

Indiquez le fichier du registre, ou ses voies. Un registre dans PostGIS se désigne par ses voies.</translation>
</message>
<message>
<source>Recreation, culture and entertainment</source>
<translation>Loisirs, culture et divertissement</translation>
</message>
<message>
<source>Redone in “{layer}”: {action}</source>
<translation>Refait dans « {layer} » : {action}</translation>
</message>
<message>
<source>Redrawn</source>
<translation>Tracé modifié</translation>
</message>
<message>
<source>Reflective, with white letters and border on green, in the Federal Highway Administration's standard alphabets.</source>
<translation>Réfléchissant, à lettres et bordure blanches sur fond vert, dans les alphabets normalisés de la Federal Highway Administration.</translation>
</message>
<message>
<source>Reinstate</source>
<translation>Rétablir</translation>
</message>
<message>
<source>Reinstate {site}</source>
<translation>Rétablir {site}</translation>
</message>
<message>
<source>Reinstate {what}</source>
<translation>Rétablir {what}</translation>
</message>
<message>
<source>Reinstated</source>
<translation>Rétablie</translation>
</message>
<message>
<source>Reinstate…</source>
<translation>Rétablir…</translation>
</message>
<message>
<source>Reject</source>
<translation>Rejeter</translation>
</message>
<message>
<source>Reject {what}</source>
<translation>Rejeter {what}</translation>
</message>
<message>
<source>Rejected</source>
<translation>Rejetée</translation>
</message>
<message>
<source>Reject…</source>
<translation>Rejeter…</translation>
</message>
<message>
<source>Release lots of {name}</source>
<translation>Mettre en service des lots de {name}</translation>
</message>
<message>
<source>Release lots…</source>
<translation>Mettre des lots en service…</translation>
</message>
<message>
<source>Release the name</source>
<translation>Libérer le nom</translation>
</message>
<message>
<source>Release…</source>
<translation>Mettre en service…</translation>
</message>
<message>
<source>Releasing</source>
<translation>Mise en service</translation>
</message>
<message>
<source>Remove</source>
<translation>Enlever</translation>
</message>
<message>
<source>Remove approved names</source>
<translation>Enlever des noms approuvés</translation>
</message>
<message>
<source>Remove from the list</source>
<translation>Enlever de la liste</translation>
</message>
<message>
<source>Remove the name {name}</source>
<translation>Enlever le nom {name}</translation>
</message>
<message>
<source>Remove the recipient {name}</source>
<translation>Enlever le destinataire {name}</translation>
</message>
<message>
<source>Remove {name}</source>
<translation>Enlever {name}</translation>
</message>
<message>
<source>Removed</source>
<translation>Supprimé</translation>
</message>
<message>
<source>Rename a road</source>
<translation>Renommer une voie</translation>
</message>
<message>
<source>Rename addresses</source>
<translation>Renommer des adresses</translation>
</message>
<message>
<source>Rename it by petition…</source>
<translation>Renommer par pétition…</translation>
</message>
<message>
<source>Rename its address too</source>
<translation>Renommer aussi son adresse</translation>
</message>
<message>
<source>Rename its {count} addresses too</source>
<translation>Renommer aussi ses {count} adresses</translation>
</message>
<message>
<source>Rename only where it must be done. Of two roads that clash, rename the one with fewer residents.</source>
<translation>Ne renommez que s’il le faut. De deux voies en conflit, renommez celle qui a le moins de résidents.</translation>
</message>
<message>
<source>Rename part of {old} to {new}</source>
<translation>Renommer une partie de {old} en {new}</translation>
</message>
<message>
<source>Rename the whole road</source>
<translation>Renommer toute la voie</translation>
</message>
<message>
<source>Rename the whole road, a part of it or one side.</source>
<translation>Renommer toute la voie, une partie ou un seul côté.</translation>
</message>
<message>
<source>Rename {old} to {new}</source>
<translation>Renommer {old} en {new}</translation>
</message>
<message>
<source>Rename {road}</source>
<translation>Renommer {road}</translation>
</message>
<message>
<source>Renamed on</source>
<translation>Renommée le</translation>
</message>
<message>
<source>Rename…</source>
<translation>Renommer…</translation>
</message>
<message>
<source>Renumber and save</source>
<translation>Renuméroter et enregistrer</translation>
</message>
<message>
<source>Renumber its addresses to match</source>
<translation>Renuméroter ses adresses en conséquence</translation>
</message>
<message>
<source>Renumber the existing addresses to match</source>
<translation>Renuméroter les adresses existantes en conséquence</translation>
</message>
<message>
<source>Renumber the road, to make room…</source>
<translation>Renuméroter la voie pour faire de la place…</translation>
</message>
<message>
<source>Renumber the road…</source>
<translation>Renuméroter la voie…</translation>
</message>
<message>
<source>Renumber {0}</source>
<translation>Renuméroter {0}</translation>
</message>
<message>
<source>Renumber {road} in {place}, continuing from {other}</source>
<translation>Renuméroter {road} ({place}) à la suite de {other}</translation>
</message>
<message>
<source>Reopen</source>
<translation>Rouvrir</translation>
</message>
<message>
<source>Reopen a comment</source>
<translation>Rouvrir un commentaire</translation>
</message>
<message>
<source>Reopen a discrepancy</source>
<translation>Rouvrir une anomalie</translation>
</message>
<message>
<source>Reopen the case</source>
<translation>Rouvrir le dossier</translation>
</message>
<message>
<source>Reopened.</source>
<translation>Réouverture.</translation>
</message>
<message>
<source>Repair the ranges and sides</source>
<translation>Réparer les plages et les côtés</translation>
</message>
<message>
<source>Repair…</source>
<translation>Réparer…</translation>
</message>
<message>
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<source>Report changes</source>
<translation>Produire le rapport des changements</translation>
</message>
<message>
<source>Report to council</source>
<translation>Rapport au conseil</translation>
</message>
<message>
<source>Report to council: {name}</source>
<translation>Rapport au conseil : {name}</translation>
</message>
<message>
<source>Reported by</source>
<translation>Signalée par</translation>
</message>
<message>
<source>Reported by {name}.</source>
<translation>Signalée par {name}.</translation>
</message>
<message>
<source>Report…</source>
<translation>Rapport…</translation>
</message>
<message>
<source>Request for road names</source>
<translation>Demande de noms de voie</translation>
</message>
<message>
<source>Request {number}</source>
<translation>Demande {number}</translation>
</message>
<message>
<source>Required accuracy</source>
<translation>Précision exigée</translation>
</message>
<message>
<source>Required fields</source>
<translation>Champs obligatoires</translation>
</message>
<message>
<source>Required layers</source>
<translation>Couches obligatoires</translation>
</message>
<message>
<source>Required layers that are empty: {layers}.</source>
<translation>Couches obligatoires qui sont vides : {layers}.</translation>
</message>
<message>
<source>Required value missing</source>
<translation>Valeur obligatoire manquante</translation>
</message>
<message>
<source>Reserve</source>
<translation>Réserver</translation>
</message>
<message>
<source>Reserve a name</source>
<translation>Réserver un nom</translation>
</message>
<message>
<source>Reserve a name…</source>
<translation>Réserver un nom…</translation>
</message>
<message>
<source>Reserve {name}</source>
<translation>Réserver {name}</translation>
</message>
<message>
<source>Reserved</source>
<translation>Réservée</translation>
</message>
<message>
<source>Reserved (corner lot)</source>
<translation>Réservée (lot d’angle)</translation>
</message>
<message>
<source>Reserved by a plat, until a permit or their release under Cases &gt; Subdivisions: {count}.</source>
<translation>Réservés par un plan de lotissement, jusqu’à un permis ou à leur mise en service sous Dossiers &gt; Lotissements : {count}.</translation>
</message>
<message>
<source>Reserved: {details}.</source>
<translation>Réservé : {details}.</translation>
</message>
<message>
<source>Reserve…</source>
<translation>Réserver…</translation>
</message>
<message>
<source>Resident</source>
<translation>Occupant</translation>
</message>
<message>
<source>Residential, apartments or other</source>
<translation>Résidentiel, appartements ou autre</translation>
</message>
<message>
<source>Residential, duplex or row</source>
<translation>Résidentiel, duplex ou en rangée</translation>
</message>
<message>
<source>Residential, single unit</source>
<translation>Résidentiel, un logement</translation>
</message>
<message>
<source>Resolve</source>
<translation>Régler</translation>
</message>
<message>
<source>Resolve a comment</source>
<translation>Régler un commentaire</translation>
</message>
<message>
<source>Restore</source>
<translation>Restaurer</translation>
</message>
<message>
<source>Restore deleted addresses</source>
<translation>Restaurer les adresses supprimées</translation>
</message>
<message>
<source>Restore the usual wording</source>
<translation>Rétablir le texte habituel</translation>
</message>
<message>
<source>Result</source>
<translation>Résultat</translation>
</message>
<message>
<source>Result of the checks</source>
<translation>Résultat des contrôles</translation>
</message>
<message>
<source>Retire</source>
<translation>Retirer</translation>
</message>
<message>
<source>Retire it</source>
<translation>La retirer</translation>
</message>
<message>
<source>Retire it instead</source>
<translation>La retirer plutôt</translation>
</message>
<message>
<source>Retire them instead</source>
<translation>Les retirer plutôt</translation>
</message>
<message>
<source>Retire this segment, or the whole road.</source>
<translation>Retirer ce tronçon ou toute la voie.</translation>
</message>
<message>
<source>Retire {site}</source>
<translation>Retirer {site}</translation>
</message>
<message>
<source>Retire {what}</source>
<translation>Retirer {what}</translation>
</message>
<message>
<source>Retired</source>
<translation>Retirée</translation>
</message>
<message>
<source>Retired from</source>
<translation>Retrait le</translation>
</message>
<message>
<source>Retired from {0}</source>
<translation>Retirée à compter du {0}</translation>
</message>
<message>
<source>Retired from {day}</source>
<translation>Retirée à compter du {day}</translation>
</message>
<message>
<source>Retired number in use</source>
<translation>Numéro retiré encore utilisé</translation>
</message>
<message>
<source>Retired.</source>
<translation>Retirée.</translation>
</message>
<message>
<source>Retired: {old}</source>
<translation>Retrait : {old}</translation>
</message>
<message>
<source>Retire…</source>
<translation>Retirer…</translation>
</message>
<message>
<source>Return by</source>
<translation>À retourner d’ici le</translation>
</message>
<message>
<source>Reverse the direction</source>
<translation>Inverser le sens</translation>
</message>
<message>
<source>Reverse the direction of its line. No address changes.</source>
<translation>Inverser le sens de sa ligne. Aucune adresse ne change.</translation>
</message>
<message>
<source>Reverse the numbering of {0}</source>
<translation>Inverser la numérotation de {0}</translation>
</message>
<message>
<source>Reverse the numbering…</source>
<translation>Inverser la numérotation…</translation>
</message>
<message>
<source>Reverse the range</source>
<translation>Inverser la plage</translation>
</message>
<message>
<source>Review</source>
<translation>Révision</translation>
</message>
<message>
<source>Review checklist</source>
<translation>Liste de révision</translation>
</message>
<message>
<source>Review of the Master Street Address Guide</source>
<translation>Révision du répertoire des adresses municipales (MSAG)</translation>
</message>
<message>
<source>Review report</source>
<translation>Rapport de révision</translation>
</message>
<message>
<source>Review report…</source>
<translation>Rapport de révision…</translation>
</message>
<message>
<source>Review {road}</source>
<translation>Réviser {road}</translation>
</message>
<message>
<source>Review: check the addresses and roads for mistakes</source>
<translation>Révision : chercher les erreurs dans les adresses et les voies</translation>
</message>
<message>
<source>Reviewed by</source>
<translation>Révisé par</translation>
</message>
<message>
<source>Right</source>
<translation>Droite</translation>
</message>
<message>
<source>Right from</source>
<translation>Début à droite</translation>
</message>
<message>
<source>Right of way</source>
<translation>Emprise</translation>
</message>
<message>
<source>Right ranges</source>
<translation>Plages de droite</translation>
</message>
<message>
<source>Right side</source>
<translation>Côté droit</translation>
</message>
<message>
<source>Right to</source>
<translation>Fin à droite</translation>
</message>
<message>
<source>Right-click to insert a placeholder, or to restore the usual wording.</source>
<translation>Un clic droit insère un champ de fusion, ou rétablit le texte habituel.</translation>
</message>
<message>
<source>Rising numbers</source>
<translation>Numéros croissants</translation>
</message>
<message>
<source>Road</source>
<translation>Voie</translation>
</message>
<message>
<source>Road (L locks)</source>
<translation>Voie (L verrouille)</translation>
</message>
<message>
<source>Road centrelines</source>
<translation>Axes des voies</translation>
</message>
<message>
<source>Road class</source>
<translation>Classe de voie</translation>
</message>
<message>
<source>Road forks</source>
<translation>Voie qui bifurque</translation>
</message>
<message>
<source>Road in separate pieces</source>
<translation>Voie en parties séparées</translation>
</message>
<message>
<source>Road index</source>
<translation>Index des voies</translation>
</message>
<message>
<source>Road joins no other</source>
<translation>Voie isolée</translation>
</message>
<message>
<source>Road name</source>
<translation>Nom de la voie</translation>
</message>
<message>
<source>Road name (type to change it)</source>
<translation>Nom de la voie (modifiable)</translation>
</message>
<message>
<source>Road name corrected</source>
<translation>Nom de voie corrigé</translation>
</message>
<message>
<source>Road name signs</source>
<translation>Panneaux de rue</translation>
</message>
<message>
<source>Road name spelt differently</source>
<translation>Nom de voie écrit autrement</translation>
</message>
<message>
<source>Road names</source>
<translation>Noms de voie</translation>
</message>
<message>
<source>Road naming papers…</source>
<translation>Documents de dénomination…</translation>
</message>
<message>
<source>Road naming {number}</source>
<translation>Dénomination de voie {number}</translation>
</message>
<message>
<source>Road needs a name</source>
<translation>Voie à nommer</translation>
</message>
<message>
<source>Road segments added</source>
<translation>Tronçons ajoutés</translation>
</message>
<message>
<source>Road segments changed</source>
<translation>Tronçons modifiés</translation>
</message>
<message>
<source>Road segments retired</source>
<translation>Tronçons retirés</translation>
</message>
<message>
<source>Road segments: {roads:,}. Address points: {sites:,}. Boundaries: {areas:,}.</source>
<translation>Tronçons : {roads:,}. Points d’adresse : {sites:,}. Limites : {areas:,}.</translation>
</message>
<message>
<source>Road sides: {sides}. Addresses: {sites}. Name and address conflicts: {clashes}. Other new findings: {others}. MSAG rows to delete or insert: {msag}.</source>
<translation>Côtés de voie : {sides}. Adresses : {sites}. Conflits de noms et d’adresses : {clashes}. Autres nouveaux constats : {others}. Lignes du MSAG à supprimer ou à insérer : {msag}.</translation>
</message>
<message>
<source>Road sign</source>
<translation>Panneau de rue</translation>
</message>
<message>
<source>Road signs</source>
<translation>Panneaux de rue</translation>
</message>
<message>
<source>Road signs to order</source>
<translation>Panneaux de rue à commander</translation>
</message>
<message>
<source>Road to rename</source>
<translation>Voie à renommer</translation>
</message>
<message>
<source>Road type</source>
<translation>Type de voie</translation>
</message>
<message>
<source>Road type not standard</source>
<translation>Type de voie non normalisé</translation>
</message>
<message>
<source>Road type, as in the MSAG</source>
<translation>Type de voie, comme dans le MSAG</translation>
</message>
<message>
<source>Roads</source>
<translation>Voies</translation>
</message>
<message>
<source>Roads and addresses take the values of the zones as they are now drawn.</source>
<translation>Les voies et les adresses prennent les valeurs des zones selon leur tracé actuel.</translation>
</message>
<message>
<source>Roads and their ranges</source>
<translation>Voies et plages d’adresses</translation>
</message>
<message>
<source>Roads changed since they were signed off</source>
<translation>Voies modifiées depuis leur validation</translation>
</message>
<message>
<source>Roads not signed off</source>
<translation>Voies non validées</translation>
</message>
<message>
<source>Roads ready, in blue: {0:,}. Not ready, in orange: {1:,}. Signed off already: {2:,}.</source>
<translation>Voies prêtes, en bleu : {0:,}. Non prêtes, en orange : {1:,}. Déjà validées : {2:,}.</translation>
</message>
<message>
<source>Roads signed off</source>
<translation>Voies validées</translation>
</message>
<message>
<source>Roads signed off: {0:,}. Save your edits to keep this.</source>
<translation>Voies validées : {0:,}. Enregistrez vos modifications pour conserver ce résultat.</translation>
</message>
<message>
<source>Roads that end a metre or more from the neighbour’s road: {0:,} of {1:,}.</source>
<translation>Voies qui finissent à un mètre ou plus de celle du voisin : {0:,} sur {1:,}.</translation>
</message>
<message>
<source>Roads whose odd and even ranges are on the wrong sides: {count:,}.</source>
<translation>Voies dont les plages impaires et paires sont du mauvais côté : {count:,}.</translation>
</message>
<message>
<source>Roads with rules of their own</source>
<translation>Voies ayant leurs propres règles</translation>
</message>
<message>
<source>Roads with this name: {count}.</source>
<translation>Voies portant ce nom : {count}.</translation>
</message>
<message>
<source>Roads: draw, name, split and merge them</source>
<translation>Voies : les tracer, les nommer, les scinder et les fusionner</translation>
</message>
<message>
<source>Roads: {count:,}</source>
<translation>Voies : {count:,}</translation>
</message>
<message>
<source>Role that may approve</source>
<translation>Rôle qui peut approuver</translation>
</message>
<message>
<source>Role that may edit</source>
<translation>Rôle qui peut modifier</translation>
</message>
<message>
<source>Row</source>
<translation>Ligne</translation>
</message>
<message>
<source>Row in your list</source>
<translation>Ligne de votre liste</translation>
</message>
<message>
<source>Row {0} has {1} {2}, which is in none of the road's ranges.</source>
<translation>La ligne {0} indique {1} {2}, qui n’est dans aucune plage de la voie.</translation>
</message>
<message>
<source>Row {0} puts {1} {2} in ESN {3}, and the road has {4}.</source>
<translation>La ligne {0} place {1} {2} dans l’ESN {3}, et la voie indique {4}.</translation>
</message>
<message>
<source>Row {row} cannot be compared: {cause}</source>
<translation>Impossible de comparer la ligne {row} : {cause}</translation>
</message>
<message>
<source>Row {row} has {address}. {reason}</source>
<translation>La ligne {row} indique {address}. {reason}</translation>
</message>
<message>
<source>Row {row} of the MSAG is left out: {cause}</source>
<translation>La ligne {row} du MSAG est omise : {cause}</translation>
</message>
<message>
<source>Row {row} of the list is left out. {cause}</source>
<translation>La ligne {row} de la liste est omise. {cause}</translation>
</message>
<message>
<source>Row {row} of {file} has a value of more than {most:,} characters.</source>
<translation>La ligne {row} de {file} a une valeur de plus de {most:,} caractères.</translation>
</message>
<message>
<source>Row {row}: {problem}</source>
<translation>Ligne {row} : {problem}</translation>
</message>
<message>
<source>Rows</source>
<translation>Lignes</translation>
</message>
<message>
<source>Rows in a range, per cent</source>
<translation>Lignes dans une plage, en pourcentage</translation>
</message>
<message>
<source>Rows left out of both match rates, as they give no number and road: {count:,}.</source>
<translation>Lignes exclues des deux taux de concordance, faute de numéro et de voie : {count:,}.</translation>
</message>
<message>
<source>Rows of the provider’s MSAG: {0:,}. Streets that differ from the roads: {1:,}. Addresses that it would reject or misroute: {2:,}.</source>
<translation>Lignes du MSAG du fournisseur : {0:,}. Rues qui diffèrent des voies : {1:,}. Adresses qu’il rejetterait ou acheminerait mal : {2:,}.</translation>
</message>
<message>
<source>Rows on a point, per cent</source>
<translation>Lignes sur un point, en pourcentage</translation>
</message>
<message>
<source>Rows read: {rows}. Not placed: {unplaced}. With a note: {noted}.</source>
<translation>Lignes lues : {rows}. Non placées : {unplaced}. Avec une note : {noted}.</translation>
</message>
<message>
<source>Rows that are compared: {count:,}. These are left out:</source>
<translation>Lignes comparées : {count:,}. Celles-ci sont omises :</translation>
</message>
<message>
<source>Rows that are left out: {3:,}.</source>
<translation>Lignes omises : {3:,}.</translation>
</message>
<message>
<source>Rows that cannot be compared: {count:,}.</source>
<translation>Lignes impossibles à comparer : {count:,}.</translation>
</message>
<message>
<source>Rows that follow it</source>
<translation>Lignes qui la suivent</translation>
</message>
<message>
<source>Rows that have another ESN than the layers: {count:,}.</source>
<translation>Lignes dont l’ESN diffère de celui des couches : {count:,}.</translation>
</message>
<message>
<source>Rows that match both, per cent</source>
<translation>Lignes qui concordent avec les deux, en pourcentage</translation>
</message>
<message>
<source>Rows that share their whole address with another: {0:,}. Addresses: {1:,}.</source>
<translation>Lignes qui ont la même adresse complète qu’une autre : {0:,}. Adresses en cause : {1:,}.</translation>
</message>
<message>
<source>Rows that were not placed</source>
<translation>Lignes non placées</translation>
</message>
<message>
<source>Rows to decide on</source>
<translation>Lignes à trancher</translation>
</message>
<message>
<source>Rows to decide on: only those that are ambiguous or have no match</source>
<translation>Lignes à trancher : seulement les ambiguës et celles sans concordance</translation>
</message>
<message>
<source>Rows were renumbered while you were editing. Your edit was taken to be of {name}.</source>
<translation>Les lignes ont été renumérotées pendant vos modifications. Votre modification a été attribuée à {name}.</translation>
</message>
<message>
<source>Rows whose NGUID is repeated or not in NENA’s form: {count:,}.</source>
<translation>Lignes dont le NGUID est répété ou n’a pas la forme prescrite par la NENA : {count:,}.</translation>
</message>
<message>
<source>Rows with a value that NENA does not allow in {fields}: {count:,}.</source>
<translation>Lignes ayant une valeur que la NENA ne permet pas dans {fields} : {count:,}.</translation>
</message>
<message>
<source>Rows with no ESN: {count:,} of {total:,}.</source>
<translation>Lignes sans ESN : {count:,} sur {total:,}.</translation>
</message>
<message>
<source>Rows with no community: {count:,} of {total:,}.</source>
<translation>Lignes sans localité : {count:,} sur {total:,}.</translation>
</message>
<message>
<source>Rows with no number and road</source>
<translation>Lignes sans numéro ou sans voie</translation>
</message>
<message>
<source>Rows with no {fields}: {count:,}.</source>
<translation>Lignes sans {fields} : {count:,}.</translation>
</message>
<message>
<source>Rows {0} and {1} put {2} {3} in two ESNs, {4} and {5}.</source>
<translation>Les lignes {0} et {1} placent {2} {3} dans deux ESN, {4} et {5}.</translation>
</message>
<message>
<source>Rows: {count:,}.</source>
<translation>Lignes : {count:,}.</translation>
</message>
<message>
<source>Rule</source>
<translation>Règle</translation>
</message>
<message>
<source>Run the tests</source>
<translation>Lancer les tests</translation>
</message>
<message>
<source>Runs every check of the Review tab, and gives a point for each finding, on the address or the stretch of road at fault.

Each has a code, a severity (error, warning or notice), a message, its road, the feature IDs of its addresses and segments, and the fix that its check suggests, which has not been tested. A finding with no place, such as a check that could not run, has no geometry.

With an MSAG spreadsheet, it compares that with the roads and gives the match rate. A list of addresses is matched to both the points and the ranges, as by civic:match. The rate is empty if there was nothing to compare with.

Parcels or a list of owners are read only where the standard counts a lane's owners. With an address book, it leaves out the findings that are marked as exceptions.</source>
<translation>Exécute tous les contrôles de l’onglet Révision, et donne un point par constat, sur l’adresse ou la section de voie en cause.

Chacun a un code, une gravité (error, warning ou notice), un message, sa voie, les identifiants d’entité de ses adresses et de ses tronçons, et la correction que suggère son contrôle, laquelle n’a pas été testée. Un constat sans lieu, comme un contrôle qui n’a pas pu être exécuté, n’a pas de géométrie.

Avec un classeur MSAG, l’algorithme le compare aux voies et donne le taux de concordance. Une liste d’adresses est appariée aux points et aux plages, comme par civic:match. Le taux est vide s’il n’y avait rien à comparer.

Les parcelles ou la liste des propriétaires ne sont lues que si la norme compte les propriétaires d’un chemin. Avec un registre d’adresses, l’algorithme omet les constats marqués comme exceptions.</translation>
</message>
<message>
<source>Runs on beyond the area</source>
<translation>Se prolonge hors du secteur</translation>
</message>
<message>
<source>Rural route</source>
<translation>Route rurale</translation>
</message>
<message>
<source>Sales, malls and strip malls</source>
<translation>Vente et centres commerciaux</translation>
</message>
<message>
<source>Salutation</source>
<translation>Formule d’appel</translation>
</message>
<message>
<source>Same</source>
<translation>Stable</translation>
</message>
<message>
<source>Save</source>
<translation>Enregistrer</translation>
</message>
<message>
<source>Save a copy</source>
<translation>Enregistrer une copie</translation>
</message>
<message>
<source>Save as</source>
<translation>Enregistrer sous</translation>
</message>
<message>
<source>Save as a standard</source>
<translation>Enregistrer comme norme</translation>
</message>
<message>
<source>Save as duplicates</source>
<translation>Enregistrer comme doublons</translation>
</message>
<message>
<source>Save edits and continue</source>
<translation>Enregistrer et continuer</translation>
</message>
<message>
<source>Save every row…</source>
<translation>Tout enregistrer…</translation>
</message>
<message>
<source>Save or discard the edits first.</source>
<translation>Enregistrez ou abandonnez d’abord les modifications.</translation>
</message>
<message>
<source>Save or discard your edits first.</source>
<translation>Enregistrez ou annulez d’abord vos modifications.</translation>
</message>
<message>
<source>Save or print the findings, exceptions and sign-offs, with a summary.</source>
<translation>Enregistrer ou imprimer les constats, les exceptions et les validations, avec un sommaire.</translation>
</message>
<message>
<source>Save the edits</source>
<translation>Enregistrer les modifications</translation>
</message>
<message>
<source>Save the edits to the addresses and the roads.</source>
<translation>Enregistrer les modifications des adresses et des voies.</translation>
</message>
<message>
<source>Save the edits to “{layer}” first.</source>
<translation>Enregistrez d’abord les modifications de « {layer} ».</translation>
</message>
<message>
<source>Save the layers’ edits to keep the decisions for the next list.</source>
<translation>Enregistrez les modifications des couches afin de conserver les décisions pour la prochaine liste.</translation>
</message>
<message>
<source>Save the list</source>
<translation>Enregistrer la liste</translation>
</message>
<message>
<source>Save the list to see them all.</source>
<translation>Enregistrez la liste pour tout voir.</translation>
</message>
<message>
<source>Save the list…</source>
<translation>Enregistrer la liste…</translation>
</message>
<message>
<source>Save the mapping</source>
<translation>Enregistrer la correspondance</translation>
</message>
<message>
<source>Save the notes…</source>
<translation>Enregistrer les notes…</translation>
</message>
<message>
<source>Save the project first. Photographs are kept beside it.</source>
<translation>Enregistrez d’abord le projet. Les photos sont conservées à côté de lui.</translation>
</message>
<message>
<source>Save the recipient {name}</source>
<translation>Enregistrer le destinataire {name}</translation>
</message>
<message>
<source>Save the scorecard</source>
<translation>Enregistrer le bilan</translation>
</message>
<message>
<source>Save these to a file…</source>
<translation>Enregistrer dans un fichier…</translation>
</message>
<message>
<source>Save your edits first, so that the list includes them.</source>
<translation>Enregistrez d’abord vos modifications, pour que la liste les comprenne.</translation>
</message>
<message>
<source>Saved as the {0} side, looking in the segment's digitized direction.</source>
<translation>Côté enregistré : {0}, dans le sens de numérisation du tronçon.</translation>
</message>
<message>
<source>Saved as {0}.</source>
<translation>Enregistré sous {0}.</translation>
</message>
<message>
<source>Saved changes: {count}.</source>
<translation>Changements enregistrés : {count}.</translation>
</message>
<message>
<source>Saved mapping</source>
<translation>Correspondance enregistrée</translation>
</message>
<message>
<source>Saved.</source>
<translation>Enregistré.</translation>
</message>
<message>
<source>Saves the scorecard. The next one is compared with it.</source>
<translation>Enregistre le bilan. Le prochain lui sera comparé.</translation>
</message>
<message>
<source>Saving the audit</source>
<translation>Enregistrement de l’audit</translation>
</message>
<message>
<source>Say what is on the sign, or what should be.</source>
<translation>Indiquez ce qui est écrit sur le panneau, ou ce qui devrait l’être.</translation>
</message>
<message>
<source>Say what was done.</source>
<translation>Décrivez ce qui a été fait.</translation>
</message>
<message>
<source>Say what was reported, or give the number in use.</source>
<translation>Décrivez ce qui a été signalé, ou indiquez le numéro utilisé.</translation>
</message>
<message>
<source>Scale</source>
<translation>Échelle</translation>
</message>
<message>
<source>Scale of the sheets: 1:{scale:,}</source>
<translation>Échelle des feuilles : 1:{scale:,}</translation>
</message>
<message>
<source>Scale, such as 5000 (by default, whichever takes the fewest pages)</source>
<translation>Échelle, comme 5000 (par défaut, celle qui prend le moins de pages)</translation>
</message>
<message>
<source>Schema</source>
<translation>Schéma</translation>
</message>
<message>
<source>Schemes</source>
<translation>Systèmes</translation>
</message>
<message>
<source>Scorecard</source>
<translation>Bilan</translation>
</message>
<message>
<source>Search</source>
<translation>Rechercher</translation>
</message>
<message>
<source>Search by road or reviewer</source>
<translation>Chercher par voie ou par réviseur</translation>
</message>
<message>
<source>Search for an address, road, owner or parcel</source>
<translation>Chercher une adresse, une voie, un propriétaire ou une parcelle</translation>
</message>
<message>
<source>Search the findings</source>
<translation>Chercher dans les constats</translation>
</message>
<message>
<source>Search the names and themes</source>
<translation>Chercher dans les noms et les thèmes</translation>
</message>
<message>
<source>Searching</source>
<translation>Recherche en cours</translation>
</message>
<message>
<source>Seasonal home</source>
<translation>Résidence saisonnière</translation>
</message>
<message>
<source>Second owner</source>
<translation>Deuxième propriétaire</translation>
</message>
<message>
<source>Seconded by</source>
<translation>Appuyée par</translation>
</message>
<message>
<source>See how an older copy or another agency's differs, and take changes from it.</source>
<translation>Voir en quoi diffère une ancienne copie ou celle d’un autre organisme, et en reprendre des changements.</translation>
</message>
<message>
<source>See {name}</source>
<translation>Voir {name}</translation>
</message>
<message>
<source>Segment</source>
<translation>Tronçon</translation>
</message>
<message>
<source>Segment {fid} ({name}) has a missing or broken geometry.</source>
<translation>La géométrie du tronçon {fid} ({name}) est absente ou défectueuse.</translation>
</message>
<message>
<source>Segment {id}</source>
<translation>Tronçon {id}</translation>
</message>
<message>
<source>Segment's ID</source>
<translation>Identifiant du tronçon</translation>
</message>
<message>
<source>Segments</source>
<translation>Tronçons</translation>
</message>
<message>
<source>Segments on top of each other</source>
<translation>Tronçons superposés</translation>
</message>
<message>
<source>Segments that change: {changed}. Of those, split at a boundary: {split}.</source>
<translation>Tronçons qui changent : {changed}. Parmi eux, scindés à une limite : {split}.</translation>
</message>
<message>
<source>Segments that repeat another’s name and line: {count:,}.</source>
<translation>Tronçons qui ont le même nom et le même tracé qu’un autre : {count:,}.</translation>
</message>
<message>
<source>Segments that run from one agency’s area into another’s: {count:,}.</source>
<translation>Tronçons qui passent du territoire d’un organisme à celui d’un autre : {count:,}.</translation>
</message>
<message>
<source>Segments whose missing {value} was taken from their points: {count:,}.</source>
<translation>Tronçons dont la valeur manquante ({value}) a été tirée de leurs points : {count:,}.</translation>
</message>
<message>
<source>Segments whose ranges are not in the layer, but computed: {count:,}.</source>
<translation>Tronçons dont les plages sont calculées plutôt que lues dans la couche : {count:,}.</translation>
</message>
<message>
<source>Segments whose ranges change: {0}.</source>
<translation>Tronçons dont les plages changent : {0}.</translation>
</message>
<message>
<source>Segments whose ranges were computed, and are not in the layer: {count:,}.</source>
<translation>Tronçons dont les plages ont été calculées et ne sont pas dans la couche : {count:,}.</translation>
</message>
<message>
<source>Segments with no usable geometry ({count}). Their IDs: {which}</source>
<translation>Tronçons sans géométrie utilisable ({count}). Identifiants : {which}</translation>
</message>
<message>
<source>Segments: {segments}. Addresses: {count}.</source>
<translation>Tronçons : {segments}. Adresses : {count}.</translation>
</message>
<message>
<source>Select</source>
<translation>Sélectionner</translation>
</message>
<message>
<source>Select a number. A road sign has no owner to write to.</source>
<translation>Sélectionnez un numéro. Un panneau de rue n’a pas de propriétaire à qui écrire.</translation>
</message>
<message>
<source>Select a phase, or some lots.</source>
<translation>Sélectionnez une phase, ou des lots.</translation>
</message>
<message>
<source>Select all</source>
<translation>Tout sélectionner</translation>
</message>
<message>
<source>Select an address or a road, to see its card</source>
<translation>Sélectionner une adresse ou une voie pour voir sa fiche</translation>
</message>
<message>
<source>Select on the map</source>
<translation>Sélectionner sur la carte</translation>
</message>
<message>
<source>Select one or more polygons first, such as a zone.</source>
<translation>Sélectionnez d’abord un ou plusieurs polygones, comme une zone.</translation>
</message>
<message>
<source>Select rows, or all with Ctrl+A, and say what was done today.</source>
<translation>Sélectionnez des lignes, ou toutes avec Ctrl+A, et indiquez ce qui a été fait aujourd’hui.</translation>
</message>
<message>
<source>Select some segments of the road layer first.</source>
<translation>Sélectionnez d’abord des tronçons de la couche des voies.</translation>
</message>
<message>
<source>Select the addresses or the roads on the map first.</source>
<translation>Sélectionnez d’abord les adresses ou les voies sur la carte.</translation>
</message>
<message>
<source>Select the polygons to be transferred, in the active layer.</source>
<translation>Sélectionnez les polygones à transférer dans la couche active.</translation>
</message>
<message>
<source>Selected lots take effect on</source>
<translation>Lots sélectionnés en vigueur le</translation>
</message>
<message>
<source>Selected: {count:,}.</source>
<translation>Sélection : {count:,}.</translation>
</message>
<message>
<source>Send</source>
<translation>Envoyer</translation>
</message>
<message>
<source>Send the comments on your addresses, which may be about people</source>
<translation>Envoyer les commentaires sur vos adresses, qui peuvent concerner des personnes</translation>
</message>
<message>
<source>Send the draft from your mail program, and then mark it as sent.</source>
<translation>Envoyez le brouillon depuis votre messagerie, puis marquez-le comme envoyé.</translation>
</message>
<message>
<source>Send the letters, signs and notices.</source>
<translation>Envoyez les lettres, les panneaux et les avis.</translation>
</message>
<message>
<source>Send the owners' names and old postal addresses, from {sources}</source>
<translation>Envoyer les noms et anciennes adresses postales des propriétaires, tirés de {sources}</translation>
</message>
<message>
<source>Send to the field</source>
<translation>Envoyer sur le terrain</translation>
</message>
<message>
<source>Send to the field…</source>
<translation>Envoyer sur le terrain…</translation>
</message>
<message>
<source>Sent</source>
<translation>Envoyé</translation>
</message>
<message>
<source>Sent on</source>
<translation>Envoyées le</translation>
</message>
<message>
<source>Sent on (by default, today)</source>
<translation>Envoyées le (par défaut, aujourd’hui)</translation>
</message>
<message>
<source>Separate roads are called {road}. Choose one by its community: {known}.</source>
<translation>Des voies distinctes s’appellent {road}. Choisissez-en une par sa localité : {known}.</translation>
</message>
<message>
<source>Separated by commas</source>
<translation>Séparées par des virgules</translation>
</message>
<message>
<source>Separator</source>
<translation>Particule</translation>
</message>
<message>
<source>Service</source>
<translation>Services</translation>
</message>
<message>
<source>Service URI</source>
<translation>URI de service</translation>
</message>
<message>
<source>Set</source>
<translation>Définir</translation>
</message>
<message>
<source>Set back</source>
<translation>Recul</translation>
</message>
<message>
<source>Set back ({unit})</source>
<translation>Recul ({unit})</translation>
</message>
<message>
<source>Set entrance</source>
<translation>Définir l’accès</translation>
</message>
<message>
<source>Set its driveway entrance</source>
<translation>Définir son point d’accès</translation>
</message>
<message>
<source>Set the centre of numbering</source>
<translation>Définir le centre de numérotation</translation>
</message>
<message>
<source>Set the numbering rule of {0}</source>
<translation>Définir la règle de numérotation de {0}</translation>
</message>
<message>
<source>Set the numbering rules</source>
<translation>Définir les règles de numérotation</translation>
</message>
<message>
<source>Set the right CRS in the layer’s properties.</source>
<translation>Définissez le bon SCR dans les propriétés de la couche.</translation>
</message>
<message>
<source>Settings…</source>
<translation>Paramètres…</translation>
</message>
<message>
<source>Several buildings claim the old address {address}, so it is not sent.</source>
<translation>Plusieurs bâtiments ont l’ancienne adresse {address}; elle n’est donc pas envoyée.</translation>
</message>
<message>
<source>Several lots have the same label: {list}.</source>
<translation>Plusieurs lots ont la même désignation : {list}.</translation>
</message>
<message>
<source>Several points have had this address.</source>
<translation>Plusieurs points ont déjà eu cette adresse.</translation>
</message>
<message>
<source>Several points here have {unit}.</source>
<translation>Plusieurs points à cette adresse ont {unit}.</translation>
</message>
<message>
<source>Severity</source>
<translation>Gravité</translation>
</message>
<message>
<source>Shed or garage</source>
<translation>Remise ou garage</translation>
</message>
<message>
<source>Sheet</source>
<translation>Feuille</translation>
</message>
<message>
<source>Sheet of a workbook</source>
<translation>Feuille d’un classeur</translation>
</message>
<message>
<source>Sheet {name}</source>
<translation>Feuille {name}</translation>
</message>
<message>
<source>Sheets</source>
<translation>Feuilles</translation>
</message>
<message>
<source>Sheets and their enlargements</source>
<translation>Feuilles et leurs agrandissements</translation>
</message>
<message>
<source>Sheets at 1:{scale:,}: {sheets:,}. Enlargements: {enlargements:,}.</source>
<translation>Feuilles au 1:{scale:,} : {sheets:,}. Agrandissements : {enlargements:,}.</translation>
</message>
<message>
<source>Sheets of labels for the owners or the occupants of a road or an area.</source>
<translation>Feuilles d’étiquettes pour les propriétaires ou les occupants d’une voie ou d’un secteur.</translation>
</message>
<message>
<source>Shoreline</source>
<translation>Rivage</translation>
</message>
<message>
<source>Shorten the range {range}</source>
<translation>Raccourcir la plage {range}</translation>
</message>
<message>
<source>Show</source>
<translation>Afficher</translation>
</message>
<message>
<source>Show all column choices</source>
<translation>Afficher tous les choix de colonnes</translation>
</message>
<message>
<source>Show parcel lines and IDs, as on a tax map</source>
<translation>Afficher les limites et les identifiants des parcelles, comme sur un plan cadastral</translation>
</message>
<message>
<source>Side</source>
<translation>Côté</translation>
</message>
<message>
<source>Side, as the segment is drawn</source>
<translation>Côté, dans le sens du tracé</translation>
</message>
<message>
<source>Side, facing rising numbers</source>
<translation>Côté, dans le sens croissant</translation>
</message>
<message>
<source>Sign off</source>
<translation>Valider</translation>
</message>
<message>
<source>Sign off an area</source>
<translation>Valider un secteur</translation>
</message>
<message>
<source>Sign off an area, or all roads…</source>
<translation>Valider un secteur ou toutes les voies…</translation>
</message>
<message>
<source>Sign off this road</source>
<translation>Valider cette voie</translation>
</message>
<message>
<source>Sign off {road}</source>
<translation>Valider {road}</translation>
</message>
<message>
<source>Sign schedule</source>
<translation>Bordereau de signalisation</translation>
</message>
<message>
<source>Sign {0}</source>
<translation>Panneau {0}</translation>
</message>
<message>
<source>Sign-off</source>
<translation>Validation</translation>
</message>
<message>
<source>Sign-offs</source>
<translation>Validations</translation>
</message>
<message>
<source>Signature</source>
<translation>Signature</translation>
</message>
<message>
<source>Signed by</source>
<translation>Signataire</translation>
</message>
<message>
<source>Signed off</source>
<translation>Validée</translation>
</message>
<message>
<source>Signed off by {who} on {day}.</source>
<translation>Validée par {who} le {day}.</translation>
</message>
<message>
<source>Signs ordered</source>
<translation>Panneaux commandés</translation>
</message>
<message>
<source>Sign…</source>
<translation>Panneau…</translation>
</message>
<message>
<source>Similar numbers across a boundary</source>
<translation>Numéros semblables de part et d’autre d’une limite</translation>
</message>
<message>
<source>Similar road names</source>
<translation>Noms de voie semblables</translation>
</message>
<message>
<source>Since the history began</source>
<translation>Depuis le début de l’historique</translation>
</message>
<message>
<source>Since the last report, of {day}</source>
<translation>Depuis le dernier rapport, du {day}</translation>
</message>
<message>
<source>Since they were last notified: {summary}</source>
<translation>Depuis le dernier avis : {summary}</translation>
</message>
<message>
<source>Single family</source>
<translation>Unifamilial</translation>
</message>
<message>
<source>Site</source>
<translation>Site</translation>
</message>
<message>
<source>Site address</source>
<translation>Adresse du site</translation>
</message>
<message>
<source>Site t&amp;ype</source>
<translation>T&amp;ype de site</translation>
</message>
<message>
<source>Site type</source>
<translation>Type de site</translation>
</message>
<message>
<source>Site {id}</source>
<translation>Site {id}</translation>
</message>
<message>
<source>Sites with no number yet, which are drawn as rings: {count:,}.</source>
<translation>Sites encore sans numéro, représentés par des anneaux : {count:,}.</translation>
</message>
<message>
<source>Size of the numbers, in points</source>
<translation>Taille des numéros, en points</translation>
</message>
<message>
<source>Slivers under a metre wide between boundaries: {count:,}. The largest is here.</source>
<translation>Bandes de moins d’un mètre de large entre les limites : {count:,}. La plus grande est ici.</translation>
</message>
<message>
<source>Slivers under a metre wide, which are not counted: {count:,}.</source>
<translation>Bandes de moins d’un mètre de large, qui ne sont pas comptées : {count:,}.</translation>
</message>
<message>
<source>So few addresses may be the ones that are wrong.</source>
<translation>Avec si peu d’adresses, ce sont peut-être elles qui sont erronées.</translation>
</message>
<message>
<source>Some edits are not saved, so the report is marked as a draft.</source>
<translation>Des modifications ne sont pas enregistrées; le rapport est donc marqué comme ébauche.</translation>
</message>
<message>
<source>Something has changed. Compare again to see what differs now.</source>
<translation>Quelque chose a changé. Comparez de nouveau pour voir ce qui diffère maintenant.</translation>
</message>
<message>
<source>South and east</source>
<translation>Vers le sud et l’est</translation>
</message>
<message>
<source>South and west</source>
<translation>Vers le sud et l’ouest</translation>
</message>
<message>
<source>Spacing in the name</source>
<translation>Espaces dans le nom</translation>
</message>
<message>
<source>Spell every name the standard's way</source>
<translation>Écrire tous les noms selon la norme</translation>
</message>
<message>
<source>Split</source>
<translation>Scinder</translation>
</message>
<message>
<source>Split a segment where a boundary crosses it</source>
<translation>Scinder un tronçon là où une limite le traverse</translation>
</message>
<message>
<source>Split and spell road names</source>
<translation>Décomposer et normaliser les noms de voie</translation>
</message>
<message>
<source>Split at intersections</source>
<translation>Scinder aux intersections</translation>
</message>
<message>
<source>Split it here…</source>
<translation>Le scinder ici…</translation>
</message>
<message>
<source>Split the selected segments at intersections…</source>
<translation>Scinder les tronçons sélectionnés aux intersections…</translation>
</message>
<message>
<source>Split {road}</source>
<translation>Scinder {road}</translation>
</message>
<message>
<source>Splits each road name into its parts, and spells it the standard's way.

Every row comes out with pre_mod, pre_dir, pre_type, pre_sep, base_name, post_type, post_dir, post_mod and std_name, the whole name. The base name's words are not rewritten.</source>
<translation>Décompose chaque nom de voie en ses éléments, et l’écrit selon la norme.

Chaque ligne ressort avec pre_mod, pre_dir, pre_type, pre_sep, base_name, post_type, post_dir, post_mod et std_name, le nom complet. Les mots du nom spécifique ne sont pas réécrits.</translation>
</message>
<message>
<source>Split…</source>
<translation>Scinder…</translation>
</message>
<message>
<source>Spreadsheets</source>
<translation>Classeurs</translation>
</message>
<message>
<source>St_Name, with the parts that have no field</source>
<translation>St_Name, avec les parties qui n’ont pas de champ</translation>
</message>
<message>
<source>Stage</source>
<translation>Avancement</translation>
</message>
<message>
<source>Standard</source>
<translation>Norme</translation>
</message>
<message>
<source>Start an address request</source>
<translation>Ouvrir une demande d’adresse</translation>
</message>
<message>
<source>Start at</source>
<translation>Commencer à</translation>
</message>
<message>
<source>Start at the next hundred above this or the last number</source>
<translation>Commencer à la centaine qui suit ce numéro ou le dernier</translation>
</message>
<message>
<source>Start clicking</source>
<translation>Commencer à cliquer</translation>
</message>
<message>
<source>State download</source>
<translation>Téléchargement de l’État</translation>
</message>
<message>
<source>State or province</source>
<translation>Province ou État</translation>
</message>
<message>
<source>State or province (by default, the letterhead’s)</source>
<translation>Province ou État (par défaut, selon l’en-tête de lettre)</translation>
</message>
<message>
<source>State or province (two letters)</source>
<translation>Province ou État (deux lettres)</translation>
</message>
<message>
<source>Status</source>
<translation>État</translation>
</message>
<message>
<source>Status and history</source>
<translation>État et historique</translation>
</message>
<message>
<source>Steps</source>
<translation>Étapes</translation>
</message>
<message>
<source>Still open</source>
<translation>En cours</translation>
</message>
<message>
<source>Stop comparing</source>
<translation>Cesser de comparer</translation>
</message>
<message>
<source>Street</source>
<translation>Rue</translation>
</message>
<message>
<source>Street, town and postcode</source>
<translation>Rue, ville et code postal</translation>
</message>
<message>
<source>Streets: {streets:,}. Sites: {sites:,}.</source>
<translation>Rues : {streets:,}. Sites : {sites:,}.</translation>
</message>
<message>
<source>Streets: {streets:,}. Sites: {sites:,}. Photographs: {photos:,}.</source>
<translation>Rues : {streets:,}. Sites : {sites:,}. Photos : {photos:,}.</translation>
</message>
<message>
<source>Strip mall or shopping centre</source>
<translation>Centre commercial</translation>
</message>
<message>
<source>Subdivision</source>
<translation>Lotissement</translation>
</message>
<message>
<source>Subdivision table and map…</source>
<translation>Tableau et carte du lotissement…</translation>
</message>
<message>
<source>Subdivisions</source>
<translation>Lotissements</translation>
</message>
<message>
<source>Such as Addressing Officer</source>
<translation>Par exemple, Responsable de l’adressage</translation>
</message>
<message>
<source>Such as ME or NS</source>
<translation>Par exemple, NB ou ME</translation>
</message>
<message>
<source>Such as Town of Alder</source>
<translation>Par exemple, Ville des Aulnes</translation>
</message>
<message>
<source>Suggested names</source>
<translation>Noms suggérés</translation>
</message>
<message>
<source>Summary</source>
<translation>Sommaire</translation>
</message>
<message>
<source>Supplementary package</source>
<translation>Dossier complémentaire</translation>
</message>
<message>
<source>Supplementary package…</source>
<translation>Dossier complémentaire…</translation>
</message>
<message>
<source>Swap the left and right ranges</source>
<translation>Permuter les plages de gauche et de droite</translation>
</message>
<message>
<source>Swap the odd and even sides</source>
<translation>Permuter les côtés pair et impair</translation>
</message>
<message>
<source>Swap the odd and even sides…</source>
<translation>Permuter les côtés pair et impair…</translation>
</message>
<message>
<source>Swap the sides of {0}</source>
<translation>Permuter les côtés de {0}</translation>
</message>
<message>
<source>Table and map of {name}</source>
<translation>Tableau et carte de {name}</translation>
</message>
<message>
<source>Table and map…</source>
<translation>Tableau et carte…</translation>
</message>
<message>
<source>Take down any other number that could be mistaken for it, and keep the address by your telephone.</source>
<translation>Enlevez tout autre numéro qui pourrait prêter à confusion, et gardez l’adresse près de votre téléphone.</translation>
</message>
<message>
<source>Take it out of the driveway layer</source>
<translation>L’enlever de la couche des entrées privées</translation>
</message>
<message>
<source>Take it to the council.</source>
<translation>Soumettez le dossier au conseil.</translation>
</message>
<message>
<source>Take the address out of use, as after a demolition. Its record stays.</source>
<translation>Mettre l’adresse hors d’usage, par exemple après une démolition. Son enregistrement est conservé.</translation>
</message>
<message>
<source>Take the crew's</source>
<translation>Prendre celle de l’équipe</translation>
</message>
<message>
<source>Take the interval and the odd side from the existing addresses</source>
<translation>Déduire l’intervalle et le côté impair des adresses existantes</translation>
</message>
<message>
<source>Take the next free numbers</source>
<translation>Prendre les prochains numéros libres</translation>
</message>
<message>
<source>Take the second crew's</source>
<translation>Prendre celle de la 2e équipe</translation>
</message>
<message>
<source>Taken from another segment</source>
<translation>Reprise d’un autre tronçon</translation>
</message>
<message>
<source>Taken over from {layer}</source>
<translation>Repris de {layer}</translation>
</message>
<message>
<source>Takes an address</source>
<translation>Reçoit une adresse</translation>
</message>
<message>
<source>Takes no address</source>
<translation>Ne reçoit pas d’adresse</translation>
</message>
<message>
<source>Team</source>
<translation>Équipe</translation>
</message>
<message>
<source>Telephone</source>
<translation>Téléphone</translation>
</message>
<message>
<source>Telephone list (ALI)</source>
<translation>Liste téléphonique (ALI)</translation>
</message>
<message>
<source>Telephone list (ALI) to test against</source>
<translation>Liste téléphonique (ALI) à comparer</translation>
</message>
<message>
<source>Telephone list to points</source>
<translation>Liste téléphonique et points</translation>
</message>
<message>
<source>Telephone list to ranges</source>
<translation>Liste téléphonique et plages</translation>
</message>
<message>
<source>Tell owners how to post their numbers, and follow each until it is verified.</source>
<translation>Dire aux propriétaires comment afficher leur numéro, et en faire le suivi jusqu’à la vérification.</translation>
</message>
<message>
<source>Tell owners their new address: all of them, the changed ones or a selection.</source>
<translation>Annoncer leur nouvelle adresse aux propriétaires : tous, ceux dont elle a changé ou une sélection.</translation>
</message>
<message>
<source>Templates</source>
<translation>Gabarits</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test NG9-1-1 readiness</source>
<translation>Tester la préparation au NG9-1-1</translation>
</message>
<message>
<source>Tested in NENA’s version {version}: {roads:,} segments and {points:,} points.</source>
<translation>Testé selon la version {version} de la NENA. Tronçons : {roads:,}. Points : {points:,}.</translation>
</message>
<message>
<source>Testing NG9-1-1 readiness</source>
<translation>Test de la préparation au NG9-1-1</translation>
</message>
<message>
<source>Testing…</source>
<translation>Test en cours…</translation>
</message>
<message>
<source>Tests</source>
<translation>Tests</translation>
</message>
<message>
<source>Tests each record of an MSAG against British Columbia's naming rules 1 to 8, P, Y and Z. The input is a CSV file, a spreadsheet or a layer, with the columns MsagName and, if it has them, MsagVector, Community, Low and High.

Every row comes out with theRules, theRulesFailed, streetOut, vectorOut and ErrFound. A standard of your own can change the key words, the types and the communities of the Vancouver Area.</source>
<translation>Soumet chaque enregistrement d’un MSAG aux règles de dénomination 1 à 8, P, Y et Z de la Colombie-Britannique. La source est un fichier CSV, un classeur ou une couche, avec les colonnes MsagName et, le cas échéant, MsagVector, Community, Low et High.

Chaque ligne ressort avec theRules, theRulesFailed, streetOut, vectorOut et ErrFound. Votre propre norme peut changer les mots-clés, les types et les localités de la région de Vancouver.</translation>
</message>
<message>
<source>That end is nearer the centre of numbering.</source>
<translation>Ce bout est le plus proche du centre de numérotation.</translation>
</message>
<message>
<source>That is over the {percent:g}% required.</source>
<translation>C’est plus que les {percent:g} % exigés.</translation>
</message>
<message>
<source>That side is called {road}. Measure along that road.</source>
<translation>Ce côté s’appelle {road}. Mesurez le long de cette voie.</translation>
</message>
<message>
<source>That would take {count:,} sheets. Choose a smaller scale or area.</source>
<translation>Il faudrait {count:,} feuilles. Choisissez une échelle ou un secteur plus petit.</translation>
</message>
<message>
<source>That {road} be named {name}.</source>
<translation>Que {road} porte le nom de {name}.</translation>
</message>
<message>
<source>The CRS of “{0}” is a local one with no position on the earth, so it cannot be measured.</source>
<translation>Le SCR de « {0} » est un SCR local, sans position sur la Terre; aucune mesure n’est donc possible.</translation>
</message>
<message>
<source>The CRS of “{layer}” has no EPSG code, so PostGIS does not know it.</source>
<translation>Le SCR de « {layer} » n’a pas de code EPSG; PostGIS ne le connaît donc pas.</translation>
</message>
<message>
<source>The Division of Highways asks for an arrow, except at a private drive under 35 mph, and for a local service route's county route number on a sign with 3 in letters.</source>
<translation>La Division of Highways demande une flèche, sauf à un chemin privé où la limite est inférieure à 35 mi/h, et, pour une route de desserte locale, son numéro de route de comté sur un panneau à lettres de 3 po.</translation>
</message>
<message>
<source>The ESN {0} is in doubt, since the addresses near it differ.</source>
<translation>L’ESN {0} est douteux, car les adresses voisines diffèrent.</translation>
</message>
<message>
<source>The GPS does not say how accurate it is. Have it send GGA, GSA or GST.</source>
<translation>Le GPS n’indique pas sa précision. Faites-lui envoyer GGA, GSA ou GST.</translation>
</message>
<message>
<source>The GPS has no fix yet.</source>
<translation>Le GPS n’a pas encore de position.</translation>
</message>
<message>
<source>The GPS has no fix.</source>
<translation>Le GPS n’a pas de position.</translation>
</message>
<message>
<source>The GPS has stopped updating: its last fix came {seconds:.0f} s ago.</source>
<translation>Le GPS ne se met plus à jour : sa dernière position date de {seconds:.0f} s.</translation>
</message>
<message>
<source>The GPS is estimating its position, and not measuring it.</source>
<translation>Le GPS estime sa position au lieu de la mesurer.</translation>
</message>
<message>
<source>The ID of the intersection at its end</source>
<translation>L’identifiant de l’intersection à sa fin</translation>
</message>
<message>
<source>The ID of the intersection at its start</source>
<translation>L’identifiant de l’intersection à son début</translation>
</message>
<message>
<source>The MSAG has this address in another community or ESN.</source>
<translation>Le MSAG place cette adresse dans une autre localité ou un autre ESN.</translation>
</message>
<message>
<source>The MSAG is for {0}, and the roads are in {1}. One must be respelt to match.</source>
<translation>Le MSAG vise {0}, et les voies sont dans {1}. Il faut corriger une graphie pour qu’elles concordent.</translation>
</message>
<message>
<source>The MSAG lacks some of the numbers {1} to {2} of {0}.</source>
<translation>Il manque au MSAG certains des numéros {1} à {2} de {0}.</translation>
</message>
<message>
<source>The Master Street Address Guide: each road's ranges, community and ESN.</source>
<translation>Le répertoire des adresses municipales (MSAG) : les plages, la localité et l’ESN de chaque voie.</translation>
</message>
<message>
<source>The NENA export and its readiness tests use these.</source>
<translation>L’exportation NENA et ses tests de préparation utilisent ces valeurs.</translation>
</message>
<message>
<source>The NGUID {id} is not in NENA’s form.</source>
<translation>Le NGUID {id} n’a pas la forme prescrite par la NENA.</translation>
</message>
<message>
<source>The PDF could not be started.</source>
<translation>Impossible de commencer le PDF.</translation>
</message>
<message>
<source>The PDF fits {name} sheets, with {count} labels each. Print it at actual size. For a mail merge, end the name with .xlsx or .csv.</source>
<translation>Le PDF convient aux feuilles {name}, de {count} étiquettes chacune. Imprimez-le à la taille réelle. Pour le publipostage, terminez le nom par .xlsx ou .csv.</translation>
</message>
<message>
<source>The accents in {0} look garbled. Check the layer’s encoding, or rename it.</source>
<translation>Les accents de {0} semblent corrompus. Vérifiez l’encodage de la couche, ou renommez la voie.</translation>
</message>
<message>
<source>The accents in “{road}” look garbled. Save the file again as UTF-8.</source>
<translation>Les accents de « {road} » semblent corrompus. Enregistrez de nouveau le fichier en UTF-8.</translation>
</message>
<message>
<source>The address book is in PostGIS. Save the project to keep it so.</source>
<translation>Le registre d’adresses est dans PostGIS. Enregistrez le projet pour qu’il en reste ainsi.</translation>
</message>
<message>
<source>The address book {path} is missing. It holds the history, the approvals and the numbers that may not be given again. Put it back, or choose it in the settings.</source>
<translation>Le registre d’adresses {path} est introuvable. Il contient l’historique, les approbations et les numéros à ne pas réattribuer. Remettez-le en place, ou choisissez-le dans les paramètres.</translation>
</message>
<message>
<source>The address has long been in use, and responders know it</source>
<translation>L’adresse sert depuis longtemps, et les intervenants la connaissent</translation>
</message>
<message>
<source>The address layer has no field for the type of site, so these points would be taken for buildings. Choose one under Settings &gt; Fields.</source>
<translation>La couche d’adresses n’a pas de champ pour le type de site; ces points passeraient donc pour des bâtiments. Choisissez-en un sous Paramètres &gt; Champs.</translation>
</message>
<message>
<source>The address points are not changed. Check them afterwards.</source>
<translation>Les points d’adresse ne sont pas modifiés. Contrôlez-les ensuite.</translation>
</message>
<message>
<source>The address, range or zone was corrected</source>
<translation>L’adresse, la plage ou la zone a été corrigée</translation>
</message>
<message>
<source>The addresses cannot take effect before they are adopted.</source>
<translation>Les adresses ne peuvent pas entrer en vigueur avant leur adoption.</translation>
</message>
<message>
<source>The addresses only</source>
<translation>Les adresses seulement</translation>
</message>
<message>
<source>The addresses, and existing ranges with no fault</source>
<translation>Les adresses, et les plages existantes sans défaut</translation>
</message>
<message>
<source>The agency ID of {agency} must be a domain name, such as fire.example.org.</source>
<translation>L’identifiant de l’organisme {agency} doit être un nom de domaine, comme fire.example.org.</translation>
</message>
<message>
<source>The agency has corrected its records</source>
<translation>L’organisme a corrigé ses dossiers</translation>
</message>
<message>
<source>The agency, the MSAG and the other lists that the tests use.</source>
<translation>L’organisme, le MSAG et les autres listes qu’utilisent les tests.</translation>
</message>
<message>
<source>The agency, the country and the state are not all given. Nothing else is missing.</source>
<translation>L’organisme, le pays et la province ou l’État ne sont pas tous indiqués. Il ne manque rien d’autre.</translation>
</message>
<message>
<source>The area in the map's view</source>
<translation>Le secteur visible sur la carte</translation>
</message>
<message>
<source>The area is empty. Give it at least three corners.</source>
<translation>Le secteur est vide. Donnez-lui au moins trois sommets.</translation>
</message>
<message>
<source>The attached notice and file have every change, old beside new.</source>
<translation>L’avis et le fichier ci-joints donnent tous les changements, avant et après.</translation>
</message>
<message>
<source>The automatic number is {0}.</source>
<translation>Le numéro automatique est {0}.</translation>
</message>
<message>
<source>The block that was clicked</source>
<translation>L’îlot cliqué</translation>
</message>
<message>
<source>The building</source>
<translation>Le bâtiment</translation>
</message>
<message>
<source>The case has no owners. Add them on the Owners tab.</source>
<translation>Le dossier n’a aucun propriétaire. Ajoutez-en dans l’onglet Propriétaires.</translation>
</message>
<message>
<source>The case is no longer there. Redo may bring it back.</source>
<translation>Le dossier n’existe plus. Refaire l’action annulée peut le ramener.</translation>
</message>
<message>
<source>The changes wait for approval.</source>
<translation>Les modifications attendent l’approbation.</translation>
</message>
<message>
<source>The checks find nothing new.</source>
<translation>Les contrôles ne trouvent rien de nouveau.</translation>
</message>
<message>
<source>The columns that depend on this edit were not updated. {cause}</source>
<translation>Les colonnes qui dépendent de cette modification n’ont pas été mises à jour. {cause}</translation>
</message>
<message>
<source>The committee’s members, and their telephones</source>
<translation>Les membres du comité et leurs téléphones</translation>
</message>
<message>
<source>The community {0} is in doubt, since the addresses near it differ.</source>
<translation>La localité {0} est douteuse, car les adresses voisines diffèrent.</translation>
</message>
<message>
<source>The companion file has details that match no feature any more ({0}). They are kept: {1}</source>
<translation>Le fichier compagnon a des détails qui ne correspondent plus à aucune entité ({0}). Ils sont conservés : {1}</translation>
</message>
<message>
<source>The companion file {0} cannot be written. Choose another in the settings.</source>
<translation>Impossible d’écrire le fichier compagnon {0}. Choisissez-en un autre dans les paramètres.</translation>
</message>
<message>
<source>The computer “{host}” locked {file} for saving at {time}. If QGIS is no longer running there, clear the lock, which is the file {path}.</source>
<translation>L’ordinateur « {host} » a verrouillé {file} pour un enregistrement le {time}. Si QGIS n’y est plus ouvert, levez le verrou, c’est-à-dire le fichier {path}.</translation>
</message>
<message>
<source>The coordinates of “{0}” cannot be converted from or to {1}. Its CRS may be set wrongly, or PROJ may be waiting for a grid from the internet (set PROJ_NETWORK=OFF).</source>
<translation>Les coordonnées de « {0} » ne peuvent pas être converties depuis ou vers {1}. Son SCR est peut-être mal défini, ou PROJ attend une grille d’Internet (définissez PROJ_NETWORK=OFF).</translation>
</message>
<message>
<source>The coordinates of “{layer}” look like degrees, but its CRS is {crs}.</source>
<translation>Les coordonnées de « {layer} » semblent être en degrés, mais son SCR est {crs}.</translation>
</message>
<message>
<source>The council chose this name</source>
<translation>Le conseil a choisi ce nom</translation>
</message>
<message>
<source>The council refused</source>
<translation>Le conseil a refusé</translation>
</message>
<message>
<source>The council refused the name.</source>
<translation>Le conseil a refusé le nom.</translation>
</message>
<message>
<source>The cover letter calls the list complete, so resolve what is unmatched before you sign.</source>
<translation>La lettre d’accompagnement déclare la liste complète; réglez donc les cas non appariés avant de signer.</translation>
</message>
<message>
<source>The cover letter is addressed to</source>
<translation>Destinataire de la lettre d’accompagnement</translation>
</message>
<message>
<source>The crew reports a new road.</source>
<translation>L’équipe signale une nouvelle voie.</translation>
</message>
<message>
<source>The crew took its number away.</source>
<translation>L’équipe a effacé son numéro.</translation>
</message>
<message>
<source>The crew's name, also used for the package's folder</source>
<translation>Le nom de l’équipe, qui sert aussi au dossier de la trousse</translation>
</message>
<message>
<source>The crew's note: {0}</source>
<translation>Note de l’équipe : {0}</translation>
</message>
<message>
<source>The data lies outside West Virginia. Is its CRS right?</source>
<translation>Les données sont hors de la Virginie-Occidentale. Leur SCR est-il le bon?</translation>
</message>
<message>
<source>The data of “{0}” cannot be found.</source>
<translation>Les données de « {0} » sont introuvables.</translation>
</message>
<message>
<source>The database did not answer, or refused. {cause}</source>
<translation>La base de données n’a pas répondu, ou a refusé. {cause}</translation>
</message>
<message>
<source>The database refused the change.</source>
<translation>La base de données a refusé le changement.</translation>
</message>
<message>
<source>The database still has the rules of an older version, which let some duplicates in. They are updated when the login that owns the schema {name} opens the address book.</source>
<translation>La base de données a encore les règles d’une version antérieure, qui laissaient passer certains doublons. Elles sont mises à jour quand le compte propriétaire du schéma {name} ouvre le registre d’adresses.</translation>
</message>
<message>
<source>The date is not known yet</source>
<translation>La date n’est pas encore connue</translation>
</message>
<message>
<source>The date it was added</source>
<translation>La date de l’ajout</translation>
</message>
<message>
<source>The date of the last edit</source>
<translation>La date de la dernière modification</translation>
</message>
<message>
<source>The day of an answer cannot be in the future.</source>
<translation>La date d’une réponse ne peut pas être dans le futur.</translation>
</message>
<message>
<source>The deadline, {day}, has passed already.</source>
<translation>L’échéance du {day} est déjà passée.</translation>
</message>
<message>
<source>The discrepancy is no longer there.</source>
<translation>L’anomalie n’existe plus.</translation>
</message>
<message>
<source>The disk may be full.</source>
<translation>Le disque est peut-être plein.</translation>
</message>
<message>
<source>The distance along the road gives about {0} here. {1} belongs {2} away.</source>
<translation>La distance le long de la voie donne environ {0} ici. Le {1} devrait être à {2} d’ici.</translation>
</message>
<message>
<source>The domains of “{layer}” cannot be read. {cause}</source>
<translation>Impossible de lire les domaines de « {layer} ». {cause}</translation>
</message>
<message>
<source>The download that these streets came from was not found. Their names get new IDs, and no deletion can be flagged.</source>
<translation>Le téléchargement d’où viennent ces rues est introuvable. Leurs noms reçoivent de nouveaux identifiants, et aucune suppression ne peut être signalée.</translation>
</message>
<message>
<source>The drive is discarded.</source>
<translation>Le trajet est abandonné.</translation>
</message>
<message>
<source>The driveway</source>
<translation>L’entrée privée</translation>
</message>
<message>
<source>The east side only</source>
<translation>Le côté est seulement</translation>
</message>
<message>
<source>The edits could not be saved, so no notice was made.</source>
<translation>Les modifications n’ont pas pu être enregistrées; aucun avis n’a donc été produit.</translation>
</message>
<message>
<source>The effective date is before the date of the letters.</source>
<translation>La date d’entrée en vigueur précède la date des lettres.</translation>
</message>
<message>
<source>The end nearer the town centre</source>
<translation>Le bout le plus proche du centre</translation>
</message>
<message>
<source>The end on the more important road</source>
<translation>Le bout sur la voie la plus importante</translation>
</message>
<message>
<source>The end that the directions below give</source>
<translation>Le bout que donnent les directions ci-dessous</translation>
</message>
<message>
<source>The expression for {0} cannot be read. {1}</source>
<translation>L’expression de {0} est illisible. {1}</translation>
</message>
<message>
<source>The expression for {0} uses @{1}, which is not a NENA value.</source>
<translation>L’expression de {0} utilise @{1}, qui n’est pas une valeur NENA.</translation>
</message>
<message>
<source>The expression for {column} cannot be read. {cause}</source>
<translation>Impossible de lire l’expression de {column}. {cause}</translation>
</message>
<message>
<source>The expression for {column} uses {name}, which is not a column of “{layer}”. Put a text in single quotes.</source>
<translation>L’expression de {column} utilise {name}, qui n’est pas une colonne de « {layer} ». Mettez un texte entre guillemets simples.</translation>
</message>
<message>
<source>The expression for {field} fails, so it is left blank. {error}</source>
<translation>L’expression de {field} échoue, et le champ reste donc vide. {error}</translation>
</message>
<message>
<source>The expression {0}</source>
<translation>L’expression {0}</translation>
</message>
<message>
<source>The field {field} of “{layer}” does not allow “{value}”, only {allowed}.</source>
<translation>Le champ {field} de « {layer} » n’admet pas « {value} », mais seulement {allowed}.</translation>
</message>
<message>
<source>The field {field} of “{layer}” is not saved yet. Save the layer's edits first.</source>
<translation>Le champ {field} de « {layer} » n’est pas encore enregistré. Enregistrez d’abord les modifications de la couche.</translation>
</message>
<message>
<source>The field {field} of “{layer}” is read-only, so it cannot store “{value}”.</source>
<translation>Le champ {field} de « {layer} » est en lecture seule et ne peut donc pas recevoir « {value} ».</translation>
</message>
<message>
<source>The field {field} of “{layer}” is virtual or joined, so it cannot store “{value}”, and would read “{found}”. Choose a stored field in the settings.</source>
<translation>Le champ {field} de « {layer} » est virtuel ou joint; il ne peut donc pas recevoir « {value} » et indiquerait « {found} ». Choisissez un champ enregistré dans les paramètres.</translation>
</message>
<message>
<source>The field {field} of “{layer}” must be unique, and another feature has “{value}”.</source>
<translation>Le champ {field} de « {layer} » doit être unique, et une autre entité a déjà « {value} ».</translation>
</message>
<message>
<source>The field {field} of “{layer}” must have a value, and this would leave it blank. If the plugin does not fill that field, give it a default value in the layer's properties.</source>
<translation>Le champ {field} de « {layer} » doit avoir une valeur, et il resterait vide. Si l’extension ne remplit pas ce champ, donnez-lui une valeur par défaut dans les propriétés de la couche.</translation>
</message>
<message>
<source>The file {0} does not exist.</source>
<translation>Le fichier {0} n’existe pas.</translation>
</message>
<message>
<source>The filter or the selection leaves nothing to work on.</source>
<translation>Le filtre ou la sélection ne laisse rien à traiter.</translation>
</message>
<message>
<source>The finding would remain: {0}</source>
<translation>Le constat demeurerait : {0}</translation>
</message>
<message>
<source>The findings, exceptions and sign-offs, with a summary, to print or save.</source>
<translation>Les constats, les exceptions et les validations, avec un sommaire, à imprimer ou à enregistrer.</translation>
</message>
<message>
<source>The first crew's version is kept.</source>
<translation>La version de la première équipe est conservée.</translation>
</message>
<message>
<source>The first day is after the last.</source>
<translation>Le premier jour vient après le dernier.</translation>
</message>
<message>
<source>The first number. Enter 1 to start again, as at a town line.</source>
<translation>Le premier numéro. Entrez 1 pour recommencer, comme à une limite municipale.</translation>
</message>
<message>
<source>The first unit must end in a number or a letter, as 101 or A.</source>
<translation>La première unité doit finir par un chiffre ou une lettre, comme 101 ou A.</translation>
</message>
<message>
<source>The fix is poor: good to {accuracy}, and the limit is {limit}.</source>
<translation>La position est imprécise : à {accuracy} près, et la limite est de {limit}.</translation>
</message>
<message>
<source>The fix is poor: there are too few satellites for a 3D fix.</source>
<translation>La position est imprécise : il y a trop peu de satellites pour une position 3D.</translation>
</message>
<message>
<source>The fixes that affect residents least come first.</source>
<translation>Les corrections qui touchent le moins les occupants viennent en premier.</translation>
</message>
<message>
<source>The grid has no origin yet. Set the centre of numbering in the settings, under Local numbering rules.</source>
<translation>Le quadrillage n’a pas encore d’origine. Définissez le centre de numérotation dans les paramètres, sous Règles locales de numérotation.</translation>
</message>
<message>
<source>The history has no change to a road’s stored name, range or zone.</source>
<translation>L’historique ne contient aucun changement au nom, à la plage ou à la zone enregistrés d’une voie.</translation>
</message>
<message>
<source>The inside only</source>
<translation>Le côté intérieur seulement</translation>
</message>
<message>
<source>The interval is right</source>
<translation>L’intervalle convient</translation>
</message>
<message>
<source>The last save of “{layer}” was cut short, and cannot be finished. {cause}</source>
<translation>Le dernier enregistrement de « {layer} » a été interrompu, et ne peut pas être terminé. {cause}</translation>
</message>
<message>
<source>The last save was cut short. It has been finished.</source>
<translation>Le dernier enregistrement avait été interrompu. Il a été terminé.</translation>
</message>
<message>
<source>The last scorecard was on {day} ({tally}).</source>
<translation>Le dernier bilan date du {day} ({tally}).</translation>
</message>
<message>
<source>The layer has no range for it, so one was computed.</source>
<translation>La couche n’a pas de plage pour cette voie; une plage a donc été calculée.</translation>
</message>
<message>
<source>The layer has no units here, so {unit} was not compared.</source>
<translation>La couche n’a pas d’unités à cette adresse; la comparaison ne tient donc pas compte de {unit}.</translation>
</message>
<message>
<source>The layer is filtered, so the {table} records that it lacks are not sent.</source>
<translation>La couche est filtrée; les enregistrements {table} qui lui manquent ne sont donc pas envoyés.</translation>
</message>
<message>
<source>The layer “{0}” was removed from the project.</source>
<translation>La couche « {0} » a été enlevée du projet.</translation>
</message>
<message>
<source>The layer's own default value</source>
<translation>La valeur par défaut de la couche</translation>
</message>
<message>
<source>The layers and tables that the state's addressing system takes.</source>
<translation>Les couches et les tables qu’attend le système d’adressage de l’État.</translation>
</message>
<message>
<source>The layers are still being read.</source>
<translation>La lecture des couches est en cours.</translation>
</message>
<message>
<source>The layers cannot be searched</source>
<translation>Impossible de chercher dans les couches</translation>
</message>
<message>
<source>The layers have been edited since. Cancel, and start again.</source>
<translation>Les couches ont été modifiées depuis. Annulez, puis recommencez.</translation>
</message>
<message>
<source>The layers have been read again since this was opened. Open it again.</source>
<translation>Les couches ont été relues depuis l’ouverture de cette fenêtre. Ouvrez-la de nouveau.</translation>
</message>
<message>
<source>The layers have changed since this test. Run the tests again.</source>
<translation>Les couches ont changé depuis ce test. Relancez les tests.</translation>
</message>
<message>
<source>The layers have changed since this was found. Check again.</source>
<translation>Les couches ont changé depuis ce constat. Relancez le contrôle.</translation>
</message>
<message>
<source>The layers have changed since this was opened. Close it and try again.</source>
<translation>Les couches ont changé depuis l’ouverture de cette fenêtre. Fermez-la et réessayez.</translation>
</message>
<message>
<source>The layers have changed since this was worked out. Close it and try again.</source>
<translation>Les couches ont changé depuis ce calcul. Fermez cette fenêtre et réessayez.</translation>
</message>
<message>
<source>The layers have changed since this was worked out. Try again.</source>
<translation>Les couches ont changé depuis ce calcul. Réessayez.</translation>
</message>
<message>
<source>The layers have changed. Look at the list again.</source>
<translation>Les couches ont changé. Revoyez la liste.</translation>
</message>
<message>
<source>The layers have no community called {town}.</source>
<translation>Les couches n’ont aucune localité appelée {town}.</translation>
</message>
<message>
<source>The layers keep changing while they are read. Try again.</source>
<translation>Les couches ne cessent de changer pendant leur lecture. Réessayez.</translation>
</message>
<message>
<source>The layers show no bridge. If you have a layer of bridges, choose it.</source>
<translation>Les couches ne montrent aucun pont. Si vous avez une couche des ponts, choisissez-la.</translation>
</message>
<message>
<source>The layers were edited meanwhile, so the list has been refreshed.</source>
<translation>Les couches ont été modifiées entre-temps; la liste a donc été actualisée.</translation>
</message>
<message>
<source>The layers were edited while this was worked out. Try again.</source>
<translation>Les couches ont été modifiées pendant ce calcul. Réessayez.</translation>
</message>
<message>
<source>The layers' own address book in PostGIS is used in place of {file}.</source>
<translation>Le registre d’adresses PostGIS de ces couches est utilisé à la place de {file}.</translation>
</message>
<message>
<source>The layers, the rules and the history are copied into a new schema, and this project then works there. The present files are left as they are. A role is made if it does not exist; grant each login one of the two.</source>
<translation>Les couches, les règles et l’historique sont copiés dans un nouveau schéma, où ce projet travaille ensuite. Les fichiers actuels restent tels quels. Un rôle est créé s’il n’existe pas; accordez l’un des deux à chaque compte.</translation>
</message>
<message>
<source>The layout’s atlas has lost a sheet. Untick “Keep my changes to its style”, and make the map again.</source>
<translation>L’atlas de la mise en page a perdu une feuille. Décochez « Conserver mes changements de style » et refaites la carte.</translation>
</message>
<message>
<source>The legacy fields take its spellings</source>
<translation>Les champs hérités reprennent ses graphies</translation>
</message>
<message>
<source>The length of road for one odd and one even number.</source>
<translation>La longueur de voie pour un numéro pair et un impair.</translation>
</message>
<message>
<source>The letter about {address} would lose the paragraph with {blank}, because {empty} has no value. Put {empty} in a paragraph of its own.</source>
<translation>La lettre au sujet de {address} perdrait le paragraphe qui contient {blank}, car {empty} n’a pas de valeur. Placez {empty} dans un paragraphe à part.</translation>
</message>
<message>
<source>The letter and the list are all that the post office needs.</source>
<translation>La lettre et la liste suffisent au bureau de poste.</translation>
</message>
<message>
<source>The letter asks for {blank}, which is not known. It can use: {known}.</source>
<translation>La lettre demande {blank}, qui est inconnu. Elle peut utiliser : {known}.</translation>
</message>
<message>
<source>The letter does not fit on one page. Shorten its text.</source>
<translation>La lettre ne tient pas sur une page. Raccourcissez son texte.</translation>
</message>
<message>
<source>The letter has an unmatched brace, at “{text}”.</source>
<translation>La lettre a une accolade non appariée, à « {text} ».</translation>
</message>
<message>
<source>The letter has no text.</source>
<translation>La lettre n’a pas de texte.</translation>
</message>
<message>
<source>The letterhead is blank.</source>
<translation>L’en-tête de lettre est vide.</translation>
</message>
<message>
<source>The letterhead names nobody to sign.</source>
<translation>L’en-tête de lettre ne nomme aucun signataire.</translation>
</message>
<message>
<source>The line crosses itself.</source>
<translation>La ligne se recoupe.</translation>
</message>
<message>
<source>The line is drawn the other way, and left and right swap. No address changes.</source>
<translation>La ligne est tracée dans l’autre sens, et la gauche et la droite sont permutées. Aucune adresse ne change.</translation>
</message>
<message>
<source>The line lies on a road that is there already.</source>
<translation>La ligne se superpose à une voie existante.</translation>
</message>
<message>
<source>The line must come back to the road further along.</source>
<translation>La ligne doit rejoindre la voie plus loin.</translation>
</message>
<message>
<source>The list of owners has changed. Choose the owner again.</source>
<translation>La liste des propriétaires a changé. Choisissez de nouveau le propriétaire.</translation>
</message>
<message>
<source>The list’s town is {listed}, and the layers’ is {community}.</source>
<translation>La ville est {listed} dans la liste, et {community} dans les couches.</translation>
</message>
<message>
<source>The login {login} may read this address book, but may not edit it.</source>
<translation>Le compte {login} peut lire ce registre d’adresses, mais pas le modifier.</translation>
</message>
<message>
<source>The lot took {address}.</source>
<translation>Le lot a pris l’adresse {address}.</translation>
</message>
<message>
<source>The lowest and highest number on each block, for dispatch and the post office.</source>
<translation>Le plus petit et le plus grand numéro de chaque îlot, pour la répartition et la poste.</translation>
</message>
<message>
<source>The mailing address does not end with a postcode.</source>
<translation>L’adresse postale ne se termine pas par un code postal.</translation>
</message>
<message>
<source>The mailing address is too long for an envelope’s window.</source>
<translation>L’adresse postale est trop longue pour la fenêtre d’une enveloppe.</translation>
</message>
<message>
<source>The map has it already, as {0}.</source>
<translation>La carte l’a déjà, sous le nom {0}.</translation>
</message>
<message>
<source>The map matches the ground</source>
<translation>La carte est conforme au terrain</translation>
</message>
<message>
<source>The mapping for “{0}”: {1}</source>
<translation>La correspondance de « {0} » : {1}</translation>
</message>
<message>
<source>The mapping has layers or fields that this template lacks. Check the fields.</source>
<translation>La correspondance a des couches ou des champs absents de ce gabarit. Vérifiez les champs.</translation>
</message>
<message>
<source>The map’s layers cannot be written. {cause}</source>
<translation>Impossible d’écrire les couches de la carte. {cause}</translation>
</message>
<message>
<source>The more important road, or else the end nearer the town centre</source>
<translation>La voie la plus importante, sinon le bout le plus proche du centre</translation>
</message>
<message>
<source>The name and telephone are shown with an address. NENA's boundary layers need the rest, such as fire.example.org, sip:fire@example.org and https://example.org/vcard.</source>
<translation>Le nom et le téléphone sont affichés avec une adresse. Les couches de limites de la NENA exigent le reste, par exemple fire.example.org, sip:fire@example.org et https://example.org/vcard.</translation>
</message>
<message>
<source>The name is no longer in use</source>
<translation>Le nom n’est plus utilisé</translation>
</message>
<message>
<source>The name is spelled in full, as in the provincial road listing. Only an approved suffix is abbreviated.</source>
<translation>Le nom s’écrit au long, comme dans la liste provinciale des voies. Seul un type de voie approuvé est abrégé.</translation>
</message>
<message>
<source>The name is taken by {0}.</source>
<translation>Le nom est déjà pris par {0}.</translation>
</message>
<message>
<source>The name of {path} must end in {suffix}.</source>
<translation>Le nom de {path} doit se terminer par {suffix}.</translation>
</message>
<message>
<source>The name should be easy to say and to spell.</source>
<translation>Le nom devrait être facile à prononcer et à écrire.</translation>
</message>
<message>
<source>The name that the most owners choose is carried.</source>
<translation>Le nom choisi par le plus de propriétaires l’emporte.</translation>
</message>
<message>
<source>The name under “Sincerely”</source>
<translation>Le nom sous la formule de salutation</translation>
</message>
<message>
<source>The nearest, {0}, is {1} away.</source>
<translation>La plus proche, {0}, est à {1}.</translation>
</message>
<message>
<source>The new address fits.</source>
<translation>La nouvelle adresse convient.</translation>
</message>
<message>
<source>The new course would leave nothing of {road}.</source>
<translation>Le nouveau tracé ne laisserait rien de {road}.</translation>
</message>
<message>
<source>The new course would not pass the intersections in their order.</source>
<translation>Le nouveau tracé ne passerait pas par les intersections dans l’ordre.</translation>
</message>
<message>
<source>The new fields could not be written to “{layer}”. {cause}</source>
<translation>Les nouveaux champs n’ont pas pu être écrits dans « {layer} ». {cause}</translation>
</message>
<message>
<source>The next free ID, written like {0}</source>
<translation>Le prochain identifiant libre, sur le modèle de {0}</translation>
</message>
<message>
<source>The next free number</source>
<translation>Le prochain numéro libre</translation>
</message>
<message>
<source>The next review is due by {day}.</source>
<translation>La prochaine révision est à faire d’ici le {day}.</translation>
</message>
<message>
<source>The north side only</source>
<translation>Le côté nord seulement</translation>
</message>
<message>
<source>The number is held for rebuilding.</source>
<translation>Le numéro est retenu pour la reconstruction.</translation>
</message>
<message>
<source>The number plates and road signs still needed, with their specifications.</source>
<translation>Les plaques de numéro et les panneaux de rue qui manquent encore, avec leurs spécifications.</translation>
</message>
<message>
<source>The number would have more than {0} digits.</source>
<translation>Le numéro aurait plus de {0} chiffres.</translation>
</message>
<message>
<source>The number, the road name as in the MSAG, and the unit</source>
<translation>Le numéro, le nom de la voie comme dans le MSAG, et l’unité</translation>
</message>
<message>
<source>The number, with its prefix and suffix</source>
<translation>Le numéro, avec son préfixe et son suffixe</translation>
</message>
<message>
<source>The numbers begin again here.</source>
<translation>Les numéros recommencent ici.</translation>
</message>
<message>
<source>The numbers rise the way that the road's addresses do.</source>
<translation>Les numéros croissent dans le même sens que les adresses de la voie.</translation>
</message>
<message>
<source>The numbers rise the way that the road's ranges do.</source>
<translation>Les numéros croissent dans le même sens que les plages de la voie.</translation>
</message>
<message>
<source>The numbers stay, and each old address is kept on record.</source>
<translation>Les numéros ne changent pas, et chaque ancienne adresse reste au registre.</translation>
</message>
<message>
<source>The numerals must be at least {height} high.</source>
<translation>Les chiffres doivent avoir au moins {height} de haut.</translation>
</message>
<message>
<source>The odd ranges of {0} are on the side where its even addresses stand.</source>
<translation>Les plages impaires de {0} sont du côté de ses adresses paires.</translation>
</message>
<message>
<source>The office's version is kept.</source>
<translation>La version du bureau est conservée.</translation>
</message>
<message>
<source>The office’s address</source>
<translation>Adresse du bureau</translation>
</message>
<message>
<source>The office’s telephone</source>
<translation>Téléphone du bureau</translation>
</message>
<message>
<source>The old name is still in use elsewhere.</source>
<translation>L’ancien nom est encore utilisé ailleurs.</translation>
</message>
<message>
<source>The old-to-new list, ranges and cover letter that the postmaster needs to replace rural routes.</source>
<translation>La liste des anciennes et des nouvelles adresses, les plages et la lettre d’accompagnement qu’il faut au maître de poste pour remplacer les routes rurales.</translation>
</message>
<message>
<source>The one-way value “{value}” has no known opposite, and is left as it is. If it follows the line, change it yourself.</source>
<translation>La valeur de sens unique « {value} » n’a pas de contraire connu et reste telle quelle. Si elle suit la ligne, changez-la vous-même.</translation>
</message>
<message>
<source>The ordinance, for the history</source>
<translation>L’arrêté, pour l’historique</translation>
</message>
<message>
<source>The output could not be written. {0}</source>
<translation>Le résultat n’a pas pu être écrit. {0}</translation>
</message>
<message>
<source>The outside edits of “{layer}” cannot be recorded. {cause}</source>
<translation>Les modifications externes de « {layer} » ne peuvent pas être consignées. {cause}</translation>
</message>
<message>
<source>The outside only</source>
<translation>Le côté extérieur seulement</translation>
</message>
<message>
<source>The owner has posted the right number</source>
<translation>Le propriétaire a affiché le bon numéro</translation>
</message>
<message>
<source>The owner's notice was printed.</source>
<translation>L’avis au propriétaire a été imprimé.</translation>
</message>
<message>
<source>The owners are asked for names. No address changes until the council decides.</source>
<translation>Les propriétaires sont invités à suggérer des noms. Aucune adresse ne change avant la décision du conseil.</translation>
</message>
<message>
<source>The owners were asked for names on {0}.</source>
<translation>Les propriétaires ont été invités à suggérer des noms le {0}.</translation>
</message>
<message>
<source>The owners were asked for names, by {day}.</source>
<translation>Les propriétaires ont été invités à suggérer des noms d’ici le {day}.</translation>
</message>
<message>
<source>The owners' answers</source>
<translation>Réponses des propriétaires</translation>
</message>
<message>
<source>The package made on {0}</source>
<translation>Le dossier produit le {0}</translation>
</message>
<message>
<source>The parcel has {address} already.</source>
<translation>La parcelle a déjà l’adresse {address}.</translation>
</message>
<message>
<source>The parcel is left blank. {problem}</source>
<translation>La parcelle est laissée vide. {problem}</translation>
</message>
<message>
<source>The parcels are not used in choosing the road. {problem}</source>
<translation>Les parcelles ne servent pas au choix de la voie. {problem}</translation>
</message>
<message>
<source>The parcels cannot be read</source>
<translation>Impossible de lire les parcelles</translation>
</message>
<message>
<source>The petition for {names} went out on {start}, to be returned by {end}.</source>
<translation>La pétition pour {names} a été envoyée le {start}, à retourner d’ici le {end}.</translation>
</message>
<message>
<source>The photograph {file} is not in {folder}. Copy it there.</source>
<translation>La photo {file} n’est pas dans {folder}. Copiez-la dans ce dossier.</translation>
</message>
<message>
<source>The plat has no lots.</source>
<translation>Le plan de lotissement n’a aucun lot.</translation>
</message>
<message>
<source>The plugin cannot start.</source>
<translation>L’extension ne peut pas démarrer.</translation>
</message>
<message>
<source>The plugin keeps each address's history here. Back it up with your layers.</source>
<translation>L’extension conserve ici l’historique de chaque adresse. Sauvegardez ce fichier avec vos couches.</translation>
</message>
<message>
<source>The point has only a part of the listed number.</source>
<translation>Le point n’a qu’une partie du numéro de la liste.</translation>
</message>
<message>
<source>The point has several numbers.</source>
<translation>Le point a plusieurs numéros.</translation>
</message>
<message>
<source>The points have no community and no ESN.</source>
<translation>Les points n’ont ni localité ni ESN.</translation>
</message>
<message>
<source>The polygon of zone {zone}</source>
<translation>Le polygone de la zone {zone}</translation>
</message>
<message>
<source>The polygons and the roads have no community, ESN or postcode field in common. Choose the fields in the settings.</source>
<translation>Les polygones et les voies n’ont en commun aucun champ de localité, d’ESN ou de code postal. Choisissez les champs dans les paramètres.</translation>
</message>
<message>
<source>The postcode {0} is in doubt, since the addresses near it differ.</source>
<translation>Le code postal {0} est douteux, car les adresses voisines diffèrent.</translation>
</message>
<message>
<source>The postmaster named another effective date, {day}.</source>
<translation>Le maître de poste a fixé une autre date d’entrée en vigueur, le {day}.</translation>
</message>
<message>
<source>The postmaster’s adoption</source>
<translation>Adoption par le maître de poste</translation>
</message>
<message>
<source>The postmaster’s adoption of these addresses is not recorded. Do not send the letters before it: people would use addresses that the mail and 9-1-1 do not know.</source>
<translation>L’adoption de ces adresses par le maître de poste n’est pas consignée. N’envoyez pas les lettres avant : les gens utiliseraient des adresses inconnues de la poste et du 9-1-1.</translation>
</message>
<message>
<source>The previous export, {0}, cannot be read. {1}</source>
<translation>Impossible de lire l’exportation précédente, {0}. {1}</translation>
</message>
<message>
<source>The problem is real</source>
<translation>Le problème est réel</translation>
</message>
<message>
<source>The project has no parcels.</source>
<translation>Le projet n’a pas de parcelles.</translation>
</message>
<message>
<source>The project's addressing settings are damaged.</source>
<translation>Les paramètres d’adressage du projet sont endommagés.</translation>
</message>
<message>
<source>The project's rule for the column {0} is damaged, or from a newer version.</source>
<translation>La règle du projet pour la colonne {0} est endommagée, ou provient d’une version plus récente.</translation>
</message>
<message>
<source>The provider’s MSAG, for the review</source>
<translation>MSAG du fournisseur, pour la révision</translation>
</message>
<message>
<source>The range {0} to {1} runs against the rest of {2}.</source>
<translation>La plage de {0} à {1} va à l’inverse du reste de {2}.</translation>
</message>
<message>
<source>The ranges are read from {fields}, because nearby numbers lie within them.</source>
<translation>Les plages sont lues dans {fields}, car les numéros voisins s’y trouvent.</translation>
</message>
<message>
<source>The ranges are read from {fields}, though {others} hold the addresses too.</source>
<translation>Les plages sont lues dans {fields}, bien que {others} contiennent aussi les adresses.</translation>
</message>
<message>
<source>The ranges in this layer hold only the numbers that are in use, so the gaps between them are not listed one by one.</source>
<translation>Les plages de cette couche ne contiennent que les numéros utilisés; les écarts entre elles ne sont donc pas signalés un à un.</translation>
</message>
<message>
<source>The ranges of {0} jump from {1} to {2}.</source>
<translation>Les plages de {0} sautent de {1} à {2}.</translation>
</message>
<message>
<source>The ranges of {0} rise one way, and its addresses the other.</source>
<translation>Les plages de {0} croissent dans un sens, et ses adresses dans l’autre.</translation>
</message>
<message>
<source>The ranges would overlap those that {road} has.</source>
<translation>Les plages chevaucheraient celles de {road}.</translation>
</message>
<message>
<source>The report gives the names, the owners' answers and the addresses that change.</source>
<translation>Le rapport donne les noms, les réponses des propriétaires et les adresses qui changent.</translation>
</message>
<message>
<source>The request for names, the petition and the report to council. Choose the case.</source>
<translation>La demande de noms, la pétition et le rapport au conseil. Choisissez le dossier.</translation>
</message>
<message>
<source>The rest of {road} keeps its name.</source>
<translation>Le reste de {road} garde son nom.</translation>
</message>
<message>
<source>The road and its addresses become {name}. You see the changes first.</source>
<translation>La voie et ses adresses prennent le nom {name}. Vous voyez d’abord les changements.</translation>
</message>
<message>
<source>The road and its buildings are marked in red.</source>
<translation>La voie et ses bâtiments sont marqués en rouge.</translation>
</message>
<message>
<source>The road has been named already.</source>
<translation>La voie a déjà été nommée.</translation>
</message>
<message>
<source>The road has been named {0} meanwhile. Close this case, and rename it.</source>
<translation>La voie a été nommée {0} entre-temps. Fermez ce dossier et renommez-la.</translation>
</message>
<message>
<source>The road in question</source>
<translation>La voie visée</translation>
</message>
<message>
<source>The road layer has no field for this.</source>
<translation>La couche des voies n’a pas de champ pour cela.</translation>
</message>
<message>
<source>The road layer has no fields for left and right ranges. Choose them in the settings, or run the algorithm Compute ranges.</source>
<translation>La couche des voies n’a pas de champs pour les plages de gauche et de droite. Choisissez-les dans les paramètres, ou lancez l’algorithme « Calculer les plages ».</translation>
</message>
<message>
<source>The road layer has no fields for left and right ranges. Choose them in the settings.</source>
<translation>La couche des voies n’a pas de champs pour les plages de gauche et de droite. Choisissez-les dans les paramètres.</translation>
</message>
<message>
<source>The road layer has no fields for ranges, so none are written.</source>
<translation>La couche des voies n’a pas de champs de plage; aucune plage n’est donc inscrite.</translation>
</message>
<message>
<source>The road name {road} is not approved yet.</source>
<translation>Le nom de voie {road} n’est pas encore approuvé.</translation>
</message>
<message>
<source>The road name {road} is not in effect yet on {day}.</source>
<translation>Le nom de voie {road} n’est pas encore en vigueur le {day}.</translation>
</message>
<message>
<source>The road that it meets at its end</source>
<translation>La voie rencontrée à sa fin</translation>
</message>
<message>
<source>The road that it meets at its start</source>
<translation>La voie rencontrée à son début</translation>
</message>
<message>
<source>The road was named {name}.</source>
<translation>La voie a été nommée {name}.</translation>
</message>
<message>
<source>The roads and addresses in an area get its new community, ESN or postcode.</source>
<translation>Les voies et les adresses d’un secteur reçoivent sa nouvelle localité, son ESN ou son code postal.</translation>
</message>
<message>
<source>The roads and addresses there have these values already.</source>
<translation>Les voies et les adresses de ce secteur ont déjà ces valeurs.</translation>
</message>
<message>
<source>The roads are not in the state's form, so every one is sent as new.</source>
<translation>Les voies ne sont pas au format de l’État; elles sont donc toutes envoyées comme nouvelles.</translation>
</message>
<message>
<source>The roads cross and neither is split there, so one may pass over.</source>
<translation>Les voies se croisent sans qu’aucune y soit scindée; l’une passe peut-être au-dessus de l’autre.</translation>
</message>
<message>
<source>The roads cross here. No sign is needed on a bridge.</source>
<translation>Les voies se croisent ici. Aucun panneau n’est requis sur un pont.</translation>
</message>
<message>
<source>The roads have no range fields, so the checks of ranges did not run.</source>
<translation>Les voies n’ont pas de champs de plage; les contrôles des plages n’ont donc pas été exécutés.</translation>
</message>
<message>
<source>The roads have no ranges, so only the MSAG’s street names were compared.</source>
<translation>Les voies n’ont pas de plages; seuls les noms de rue du MSAG ont donc été comparés.</translation>
</message>
<message>
<source>The row cannot be read: {cause}</source>
<translation>Impossible de lire la ligne : {cause}</translation>
</message>
<message>
<source>The row gives no unit, and every point here has one.</source>
<translation>La ligne n’indique pas d’unité, alors que chaque point à cette adresse en a une.</translation>
</message>
<message>
<source>The row gives no unit, and the units are far apart.</source>
<translation>La ligne n’indique pas d’unité, et les unités sont éloignées les unes des autres.</translation>
</message>
<message>
<source>The row has no address.</source>
<translation>La ligne n’a pas d’adresse.</translation>
</message>
<message>
<source>The row has no civic number.</source>
<translation>La ligne n’a pas de numéro municipal.</translation>
</message>
<message>
<source>The row names no road.</source>
<translation>La ligne ne nomme aucune voie.</translation>
</message>
<message>
<source>The rule for one block of this road, for its community, or for everywhere.</source>
<translation>La règle pour un îlot de cette voie, pour sa localité ou pour tout le territoire.</translation>
</message>
<message>
<source>The rule is for new addresses. Existing ones keep their numbers.</source>
<translation>La règle vise les nouvelles adresses. Les autres gardent leur numéro.</translation>
</message>
<message>
<source>The rules of these columns depend on each other: {0}. Change one of them.</source>
<translation>Les règles de ces colonnes dépendent les unes des autres : {0}. Modifiez-en une.</translation>
</message>
<message>
<source>The same building</source>
<translation>Le même bâtiment</translation>
</message>
<message>
<source>The same building, recorded twice.</source>
<translation>Le même bâtiment, relevé deux fois.</translation>
</message>
<message>
<source>The same number, except for its prefix or suffix</source>
<translation>Le même numéro, au préfixe ou au suffixe près</translation>
</message>
<message>
<source>The schema {name} exists already. Choose another name.</source>
<translation>Le schéma {name} existe déjà. Choisissez un autre nom.</translation>
</message>
<message>
<source>The schema {name} holds no address book that this login may read.</source>
<translation>Le schéma {name} ne contient aucun registre d’adresses que ce compte peut lire.</translation>
</message>
<message>
<source>The scorecard is made.</source>
<translation>Le bilan est fait.</translation>
</message>
<message>
<source>The scorecard is not kept, so the next will show no trend from it. {cause}</source>
<translation>Le bilan n’est pas conservé; le prochain ne pourra donc pas y être comparé. {cause}</translation>
</message>
<message>
<source>The segments differ ({what}: {values}), and one segment can hold only one.</source>
<translation>Les tronçons diffèrent ({what} : {values}), et un tronçon ne peut avoir qu’une valeur.</translation>
</message>
<message>
<source>The segments differ in {fields}. The values marked “Dropped” will be lost.</source>
<translation>Les tronçons diffèrent par {fields}. Les valeurs marquées « Perdue » seront perdues.</translation>
</message>
<message>
<source>The selected addresses ({count})</source>
<translation>Les adresses sélectionnées ({count})</translation>
</message>
<message>
<source>The selected field takes</source>
<translation>Le champ sélectionné reçoit</translation>
</message>
<message>
<source>The selected polygons of the active layer</source>
<translation>Les polygones sélectionnés de la couche active</translation>
</message>
<message>
<source>The selected segments ({count})</source>
<translation>Les tronçons sélectionnés ({count})</translation>
</message>
<message>
<source>The server of “{layer}” does not tell whether every feature came, as with WFS 1.0. Add the layer again as WFS 1.1 or 2.0, or export it to a GeoPackage.</source>
<translation>Le serveur de « {layer} » n’indique pas si toutes les entités ont été reçues, comme c’est le cas en WFS 1.0. Ajoutez de nouveau la couche en WFS 1.1 ou 2.0, ou exportez-la dans un GeoPackage.</translation>
</message>
<message>
<source>The service URI of {agency} must be like sip:dispatch@example.org.</source>
<translation>L’URI de service de {agency} doit être de la forme sip:dispatch@example.org.</translation>
</message>
<message>
<source>The settings have changed since this test. Run the tests again.</source>
<translation>Les paramètres ont changé depuis ce test. Relancez les tests.</translation>
</message>
<message>
<source>The sheets are those of the last address map book that you exported.</source>
<translation>Les feuilles sont celles du dernier atlas des adresses que vous avez exporté.</translation>
</message>
<message>
<source>The side, as “{0}” or “{1}”</source>
<translation>Le côté, noté « {0} » ou « {1} »</translation>
</message>
<message>
<source>The sign at {0} says {1}.</source>
<translation>Le numéro affiché au {0} est {1}.</translation>
</message>
<message>
<source>The sign shows another number</source>
<translation>La plaque indique un autre numéro</translation>
</message>
<message>
<source>The site has no address in effect to give the owner.</source>
<translation>Le site n’a aucune adresse en vigueur à donner au propriétaire.</translation>
</message>
<message>
<source>The site now at {other} recently had this address.</source>
<translation>Le site maintenant au {other} avait récemment cette adresse.</translation>
</message>
<message>
<source>The south side only</source>
<translation>Le côté sud seulement</translation>
</message>
<message>
<source>The standard allows that across a community line.</source>
<translation>La norme le permet de part et d’autre d’une limite de localité.</translation>
</message>
<message>
<source>The standard has no MSAG tables. Give it "extends": "british-columbia".</source>
<translation>La norme n’a pas de tables MSAG. Ajoutez-lui "extends": "british-columbia".</translation>
</message>
<message>
<source>The standard writes it {name}.</source>
<translation>La norme l’écrit {name}.</translation>
</message>
<message>
<source>The standard writes {0} as {1}.</source>
<translation>La norme écrit {1} plutôt que {0}.</translation>
</message>
<message>
<source>The state has no site type for “{type}”, so it is given 98, Other.</source>
<translation>L’État n’a pas de type de site pour « {type} »; le code 98, Other, est donc attribué.</translation>
</message>
<message>
<source>The state has no {field} for this value, so it is not sent. Rows: {count:,}.</source>
<translation>L’État n’a pas de {field} pour cette valeur; elle n’est donc pas envoyée. Lignes : {count:,}.</translation>
</message>
<message>
<source>The state's {name} list has no single entry for it, so {field} is blank.</source>
<translation>La liste {name} de l’État n’a pas d’entrée unique pour ce cas; {field} est donc vide.</translation>
</message>
<message>
<source>The state's {name} list was not given, so {field} is blank.</source>
<translation>La liste {name} de l’État n’a pas été fournie; {field} est donc vide.</translation>
</message>
<message>
<source>The subdivision is no longer there.</source>
<translation>Le lotissement n’existe plus.</translation>
</message>
<message>
<source>The supplement made on {0}</source>
<translation>Le complément produit le {0}</translation>
</message>
<message>
<source>The table {name} could not be copied. {cause}</source>
<translation>La table {name} n’a pas pu être copiée. {cause}</translation>
</message>
<message>
<source>The template has no field {0}.</source>
<translation>Le gabarit n’a pas de champ {0}.</translation>
</message>
<message>
<source>The template has no such layer.</source>
<translation>Le gabarit n’a pas cette couche.</translation>
</message>
<message>
<source>The template's CRS is a local one, with no position on the earth.</source>
<translation>Le SCR du gabarit est un SCR local, sans position sur la Terre.</translation>
</message>
<message>
<source>The two ends of the stretch are at the same place.</source>
<translation>Les deux bouts de la section sont au même endroit.</translation>
</message>
<message>
<source>The two roads join, and are spelt nearly alike.</source>
<translation>Les deux voies se rejoignent et s’écrivent presque de la même façon.</translation>
</message>
<message>
<source>The two sides rise in opposite directions.</source>
<translation>Les deux côtés croissent en sens contraires.</translation>
</message>
<message>
<source>The type {0} is for a road that {1}. {2} is not such a road.</source>
<translation>Le type {0} désigne une voie qui {1}. Ce n’est pas le cas de {2}.</translation>
</message>
<message>
<source>The unit may be in this building, or be the suffix of another.</source>
<translation>L’unité peut être dans ce bâtiment, ou être le suffixe d’un autre.</translation>
</message>
<message>
<source>The unit, with its kind</source>
<translation>L’unité, avec son type</translation>
</message>
<message>
<source>The units of this building are not recorded yet</source>
<translation>Les unités de ce bâtiment ne sont pas encore consignées</translation>
</message>
<message>
<source>The units of {addresses} are still at its old place.</source>
<translation>Les unités de {addresses} sont encore à l’ancien emplacement.</translation>
</message>
<message>
<source>The units of {addresses} still have that address.</source>
<translation>Les unités de {addresses} ont encore cette adresse.</translation>
</message>
<message>
<source>The vCard URI of {agency} must be like https://example.org/vcard.</source>
<translation>L’URI de vCard de {agency} doit être de la forme https://example.org/vcard.</translation>
</message>
<message>
<source>The way back along the same road is left out.</source>
<translation>Le retour par la même voie est omis.</translation>
</message>
<message>
<source>The west side only</source>
<translation>Le côté ouest seulement</translation>
</message>
<message>
<source>The whole building ({count} points)</source>
<translation>Tout le bâtiment ({count} points)</translation>
</message>
<message>
<source>The whole road</source>
<translation>Toute la voie</translation>
</message>
<message>
<source>The whole road ({count} segments)</source>
<translation>Toute la voie ({count} tronçons)</translation>
</message>
<message>
<source>The whole road is on the map</source>
<translation>Toute la voie est sur la carte</translation>
</message>
<message>
<source>The whole road name, as in the MSAG</source>
<translation>Le nom complet de la voie, comme dans le MSAG</translation>
</message>
<message>
<source>The whole road name, spelt out</source>
<translation>Le nom complet de la voie, en toutes lettres</translation>
</message>
<message>
<source>The whole team now uses this standard.</source>
<translation>Toute l’équipe suit maintenant cette norme.</translation>
</message>
<message>
<source>The zone {0} has no agency for: {1}.</source>
<translation>La zone {0} n’a pas d’organisme pour : {1}.</translation>
</message>
<message>
<source>The zone {0} has no polygon, or one that crosses itself.</source>
<translation>La zone {0} n’a pas de polygone, ou en a un qui se recoupe.</translation>
</message>
<message>
<source>The zones name no agencies, so those were not checked.</source>
<translation>Les zones ne nomment aucun organisme; ceux-ci n’ont donc pas été contrôlés.</translation>
</message>
<message>
<source>The zones {0} and {1} overlap.</source>
<translation>Les zones {0} et {1} se chevauchent.</translation>
</message>
<message>
<source>The {0} range of {1}, {2} to {3}, does not match its parity, {4}.</source>
<translation>La plage de {0} de {1}, de {2} à {3}, contredit sa parité, {4}.</translation>
</message>
<message>
<source>The {0} range of {1}, {2} to {3}, is half filled.</source>
<translation>La plage de {0} de {1}, de {2} à {3}, n’est qu’à moitié remplie.</translation>
</message>
<message>
<source>The {0} range of {1}, {2} to {3}, is not in whole numbers.</source>
<translation>La plage de {0} de {1}, de {2} à {3}, n’est pas en nombres entiers.</translation>
</message>
<message>
<source>The {0} range of {1}, {2} to {3}, is odd at one end and even at the other.</source>
<translation>La plage de {0} de {1}, de {2} à {3}, est impaire à un bout et paire à l’autre.</translation>
</message>
<message>
<source>The {0} side of {1} has the {2} {3}, and the zone there has {4}.</source>
<translation>Du côté de {0} de {1}, le champ « {2} » indique {3}, et la zone à cet endroit, {4}.</translation>
</message>
<message>
<source>The {axis} coordinate of its end, in {crs}</source>
<translation>La coordonnée {axis} de sa fin, dans {crs}</translation>
</message>
<message>
<source>The {axis} coordinate of its start, in {crs}</source>
<translation>La coordonnée {axis} de son début, dans {crs}</translation>
</message>
<message>
<source>The {compass} end</source>
<translation>L’extrémité {compass}</translation>
</message>
<message>
<source>The {side} range of {road} also takes in the numbers between {ranges}.</source>
<translation>La plage de {side} de {road} englobe aussi les numéros entre {ranges}.</translation>
</message>
<message>
<source>The {side} range of {road} is not two whole numbers, so it stays on the first piece.</source>
<translation>La plage de {side} de {road} n’est pas formée de deux nombres entiers; elle reste donc sur la première partie.</translation>
</message>
<message>
<source>The {side} ranges of {road} are not all odd or all even: {ranges}. Fix them first.</source>
<translation>Les plages ({side}) de {road} ne sont pas toutes impaires ou toutes paires : {ranges}. Corrigez-les d’abord.</translation>
</message>
<message>
<source>The {side} ranges of {road} do not run one way: {ranges}. Fix them first.</source>
<translation>Les plages ({side}) de {road} ne vont pas dans un même sens : {ranges}. Corrigez-les d’abord.</translation>
</message>
<message>
<source>The {side} side changes between odd and even at the next segment.</source>
<translation>Le côté de {side} change de parité au tronçon suivant.</translation>
</message>
<message>
<source>The {side} side is odd at one end and even at the other.</source>
<translation>Le côté de {side} est impair à un bout et pair à l’autre.</translation>
</message>
<message>
<source>The {side} side needs both numbers, or neither.</source>
<translation>Le côté de {side} doit avoir les deux numéros, ou aucun.</translation>
</message>
<message>
<source>The {side} side runs against the next segment, between {one} and {other}.</source>
<translation>Le côté de {side} va à l’inverse du tronçon suivant, entre {one} et {other}.</translation>
</message>
<message>
<source>Their feature IDs</source>
<translation>Leurs identifiants d’entité</translation>
</message>
<message>
<source>Their title</source>
<translation>Son titre</translation>
</message>
<message>
<source>Theme</source>
<translation>Thème</translation>
</message>
<message>
<source>There are no address points.</source>
<translation>Il n’y a aucun point d’adresse.</translation>
</message>
<message>
<source>There are no addresses, so the checks of addresses did not run.</source>
<translation>Il n’y a aucune adresse; les contrôles des adresses n’ont donc pas été exécutés.</translation>
</message>
<message>
<source>There are no centrelines.</source>
<translation>Il n’y a aucun axe de voie.</translation>
</message>
<message>
<source>There are no edits to save.</source>
<translation>Il n’y a aucune modification à enregistrer.</translation>
</message>
<message>
<source>There are no emergency zones. Choose their layer under Settings &gt; Layers, or draw them.</source>
<translation>Il n’y a aucune zone d’urgence. Choisissez leur couche sous Paramètres &gt; Couches, ou tracez-les.</translation>
</message>
<message>
<source>There are no numbered points.</source>
<translation>Il n’y a aucun point numéroté.</translation>
</message>
<message>
<source>There are no open findings. The next step is Sign-off.</source>
<translation>Il n’y a aucun constat en cours. L’étape suivante est la validation.</translation>
</message>
<message>
<source>There are no roads, so the addresses were not compared with any.</source>
<translation>Il n’y a aucune voie à laquelle comparer les adresses.</translation>
</message>
<message>
<source>There are no zones or boundary layers.</source>
<translation>Il n’y a ni zones ni couches de limites.</translation>
</message>
<message>
<source>There are no zones, so the checks of zones did not run.</source>
<translation>Il n’y a aucune zone; les contrôles des zones n’ont donc pas été exécutés.</translation>
</message>
<message>
<source>There are none yet. Begin one with the first button below.</source>
<translation>Il n’y en a pas encore. Commencez avec le premier bouton ci-dessous.</translation>
</message>
<message>
<source>There are too few addresses to learn from, so those below are used for now.</source>
<translation>Il y a trop peu d’adresses pour en déduire les règles; celles ci-dessous servent pour l’instant.</translation>
</message>
<message>
<source>There are too few addresses to learn from. Choose a standard.</source>
<translation>Il y a trop peu d’adresses pour en déduire les règles. Choisissez une norme.</translation>
</message>
<message>
<source>There are too many points here for its number to be printed.</source>
<translation>Il y a trop de points ici pour imprimer son numéro.</translation>
</message>
<message>
<source>There are unsaved edits. They must be saved first, so that nobody is given an address that is then undone.</source>
<translation>Des modifications ne sont pas enregistrées. Il faut d’abord les enregistrer, pour que personne ne reçoive une adresse qui serait ensuite annulée.</translation>
</message>
<message>
<source>There is a subdivision called {name} already.</source>
<translation>Il existe déjà un lotissement nommé {name}.</translation>
</message>
<message>
<source>There is another {0}.</source>
<translation>Il existe déjà une voie {0}.</translation>
</message>
<message>
<source>There is no address in use to write about.</source>
<translation>Il n’y a aucune adresse en usage pour laquelle écrire.</translation>
</message>
<message>
<source>There is no address near here.</source>
<translation>Il n’y a aucune adresse près d’ici.</translation>
</message>
<message>
<source>There is no address or road where you clicked.</source>
<translation>Il n’y a ni adresse ni voie là où vous avez cliqué.</translation>
</message>
<message>
<source>There is no address there.</source>
<translation>Il n’y a pas d’adresse à cet endroit.</translation>
</message>
<message>
<source>There is no address to issue here.</source>
<translation>Il n’y a aucune adresse à délivrer ici.</translation>
</message>
<message>
<source>There is no approved address to put on the list.</source>
<translation>Il n’y a aucune adresse approuvée à mettre sur la liste.</translation>
</message>
<message>
<source>There is no companion file to keep this in. Choose one in the settings.</source>
<translation>Il n’y a pas de fichier compagnon où conserver ceci. Choisissez-en un dans les paramètres.</translation>
</message>
<message>
<source>There is no driveway there.</source>
<translation>Il n’y a pas d’entrée privée à cet endroit.</translation>
</message>
<message>
<source>There is no earlier scorecard to compare with.</source>
<translation>Il n’y a pas de bilan antérieur pour comparer.</translation>
</message>
<message>
<source>There is no history. It is kept from the first edit saved with the plugin.</source>
<translation>Il n’y a pas d’historique. Il commence à la première modification enregistrée avec l’extension.</translation>
</message>
<message>
<source>There is no photograph in {folder}.</source>
<translation>Il n’y a aucune photo dans {folder}.</translation>
</message>
<message>
<source>There is no road and no address to put on the map.</source>
<translation>Il n’y a ni voie ni adresse à mettre sur la carte.</translation>
</message>
<message>
<source>There is no road in that area.</source>
<translation>Il n’y a aucune voie dans ce secteur.</translation>
</message>
<message>
<source>There is no road or driveway there.</source>
<translation>Il n’y a là ni voie ni entrée privée.</translation>
</message>
<message>
<source>There is no room for its name. Choose a larger scale.</source>
<translation>La place manque pour son nom. Choisissez une plus grande échelle.</translation>
</message>
<message>
<source>There is no setting called {0}.</source>
<translation>Aucun paramètre ne s’appelle {0}.</translation>
</message>
<message>
<source>There is no subdivision yet. Import a plat first.</source>
<translation>Il n’y a pas encore de lotissement. Importez d’abord un plan de lotissement.</translation>
</message>
<message>
<source>There is no zone layer. Draw the area, or select it.</source>
<translation>Il n’y a pas de couche de zones. Tracez le secteur, ou sélectionnez-le.</translation>
</message>
<message>
<source>There is nobody to write to.</source>
<translation>Il n’y a personne à qui écrire.</translation>
</message>
<message>
<source>There is nothing new to import.</source>
<translation>Il n’y a rien de nouveau à importer.</translation>
</message>
<message>
<source>There is nothing to change.</source>
<translation>Il n’y a rien à changer.</translation>
</message>
<message>
<source>There is nothing to order.</source>
<translation>Il n’y a rien à commander.</translation>
</message>
<message>
<source>There is nothing to post here.</source>
<translation>Il n’y a rien à afficher ici.</translation>
</message>
<message>
<source>There is nothing to undo since the last save.</source>
<translation>Il n’y a rien à annuler depuis le dernier enregistrement.</translation>
</message>
<message>
<source>There it is written {0}.</source>
<translation>Là-bas, elle s’écrit {0}.</translation>
</message>
<message>
<source>There was no good fix for {length}, and that part is drawn straight.</source>
<translation>La position a été mauvaise sur {length}, et cette partie est tracée en ligne droite.</translation>
</message>
<message>
<source>These addresses will be in use twice: {0}.</source>
<translation>Ces adresses seront utilisées deux fois : {0}.</translation>
</message>
<message>
<source>These are in the road layer already: {list}. Select only the new roads.</source>
<translation>Ces voies sont déjà dans la couche des voies : {list}. Ne sélectionnez que les nouvelles.</translation>
</message>
<message>
<source>These are lots: give a corner lot an address on each road</source>
<translation>Ce sont des lots : donner à un lot d’angle une adresse sur chaque voie</translation>
</message>
<message>
<source>These are needed only where a field takes them.</source>
<translation>Ces valeurs ne sont nécessaires que si un champ les reçoit.</translation>
</message>
<message>
<source>These are out of order across the split, so they will be outside their segment's range: {addresses}.</source>
<translation>Ces adresses ne se suivent pas de part et d’autre du point de scission, et seront donc hors de la plage de leur tronçon : {addresses}.</translation>
</message>
<message>
<source>These columns change too: {0}.</source>
<translation>Ces colonnes changent aussi : {0}.</translation>
</message>
<message>
<source>These communities are written as municipalities: {names}. If one is not, list it among the unincorporated communities.</source>
<translation>Ces localités sont inscrites comme municipalités : {names}. Si l’une n’en est pas une, ajoutez-la aux localités non constituées.</translation>
</message>
<message>
<source>These complete an address whose town, state or postcode is not in your layers.</source>
<translation>Ces valeurs complètent une adresse dont la ville, la province ou le code postal n’est pas dans vos couches.</translation>
</message>
<message>
<source>These fixes were tested, and do not work here:</source>
<translation>Ces corrections ont été testées et ne fonctionnent pas ici :</translation>
</message>
<message>
<source>These have no usable geometry: {list}.</source>
<translation>Sans géométrie utilisable : {list}.</translation>
</message>
<message>
<source>These layers are empty: {layers}. The others have no such fault.</source>
<translation>Ces couches sont vides : {layers}. Les autres n’ont pas ce défaut.</translation>
</message>
<message>
<source>These layers are in PostGIS, where several people can edit them at once.</source>
<translation>Ces couches sont dans PostGIS, où plusieurs personnes peuvent les modifier en même temps.</translation>
</message>
<message>
<source>These may be two roads. Check the sign, or the list of approved names.</source>
<translation>Il s’agit peut-être de deux voies. Vérifiez le panneau ou la liste des noms approuvés.</translation>
</message>
<message>
<source>These need a decision. One that you leave is shown again next time.</source>
<translation>Ces cas demandent une décision. Ceux que vous laissez reviendront la prochaine fois.</translation>
</message>
<message>
<source>These required layers are empty: {layers}. Give zones that name their agencies, or a boundary layer for each.</source>
<translation>Ces couches obligatoires sont vides : {layers}. Fournissez des zones qui nomment leurs organismes, ou une couche de limites pour chacune.</translation>
</message>
<message>
<source>These rules fill the columns of each new or changed row. They are learned from your rows. To change one, select it.</source>
<translation>Ces règles remplissent les colonnes de chaque ligne ajoutée ou modifiée. Elles sont déduites de vos lignes. Pour en modifier une, sélectionnez-la.</translation>
</message>
<message>
<source>These segments do not follow one another end to end.</source>
<translation>Ces tronçons ne se suivent pas bout à bout.</translation>
</message>
<message>
<source>These tests follow NENA’s standard. Your state may have others.</source>
<translation>Ces tests suivent la norme de la NENA. Votre province ou votre État peut en avoir d’autres.</translation>
</message>
<message>
<source>These will stay out of every official list until they are approved.</source>
<translation>Ces éléments seront exclus de toute liste officielle jusqu’à leur approbation.</translation>
</message>
<message>
<source>They do not meet. Here they are {distance} apart</source>
<translation>Elles ne se rejoignent pas. Elles sont ici à {distance} l’une de l’autre</translation>
</message>
<message>
<source>They have been edited since, so nothing was retired.</source>
<translation>Ces adresses ont été modifiées depuis; aucune n’a donc été retirée.</translation>
</message>
<message>
<source>They let anyone who reads the layer tell a retired address from one in effect, and one unit from another. Retiring, review and each feature's history need them.</source>
<translation>Ils permettent à quiconque lit la couche de distinguer une adresse retirée d’une adresse en vigueur, et une unité d’une autre. Le retrait, la révision et l’historique de chaque entité en ont besoin.</translation>
</message>
<message>
<source>They should rise from the town's origin, and agree with the next town's.</source>
<translation>Ils devraient croître depuis l’origine de la municipalité, et concorder avec ceux de sa voisine.</translation>
</message>
<message>
<source>This address</source>
<translation>Cette adresse</translation>
</message>
<message>
<source>This address book is in PostGIS already.</source>
<translation>Ce registre d’adresses est déjà dans PostGIS.</translation>
</message>
<message>
<source>This address has no position. Press Move to give it one.</source>
<translation>Cette adresse n’a pas de position. Appuyez sur Déplacer pour lui en donner une.</translation>
</message>
<message>
<source>This address has units, but no {unit}.</source>
<translation>Cette adresse a des unités, mais pas {unit}.</translation>
</message>
<message>
<source>This address is proposed or waits for its date, and is not in effect yet.</source>
<translation>Cette adresse est proposée ou attend sa date d’entrée en vigueur; elle n’est pas encore en vigueur.</translation>
</message>
<message>
<source>This address is retired.</source>
<translation>Cette adresse est retirée.</translation>
</message>
<message>
<source>This area</source>
<translation>Ce secteur</translation>
</message>
<message>
<source>This file is missing. OK creates an empty one, with no history and no approvals.</source>
<translation>Ce fichier est introuvable. OK en crée un vide, sans historique ni approbations.</translation>
</message>
<message>
<source>This heads every letter, list and map that you print.</source>
<translation>Ceci figure en tête de chaque lettre, liste et carte que vous imprimez.</translation>
</message>
<message>
<source>This is a draft. It includes addresses that are not yet approved.</source>
<translation>Ceci est une ébauche. Elle comprend des adresses qui ne sont pas encore approuvées.</translation>
</message>
<message>
<source>This is a draft. It includes proposals. Do not send it to the state.</source>
<translation>Ceci est une ébauche, qui comprend des propositions. Ne l’envoyez pas à l’État.</translation>
</message>
<message>
<source>This is its former address.</source>
<translation>C’est son ancienne adresse.</translation>
</message>
<message>
<source>This is more than a workbook can hold. Save it as CSV.</source>
<translation>C’est plus que ce qu’un classeur peut contenir. Enregistrez en CSV.</translation>
</message>
<message>
<source>This latitude and longitude is more than {distance} from the roads.</source>
<translation>Ces coordonnées sont à plus de {distance} des voies.</translation>
</message>
<message>
<source>This layer of the template has no CRS.</source>
<translation>Cette couche du gabarit n’a pas de SCR.</translation>
</message>
<message>
<source>This layer of the template has rows. Give an empty template.</source>
<translation>Cette couche du gabarit a des lignes. Donnez un gabarit vide.</translation>
</message>
<message>
<source>This letter is about no one address, so it cannot use {blank}.</source>
<translation>Cette lettre ne vise aucune adresse en particulier; elle ne peut donc pas utiliser {blank}.</translation>
</message>
<message>
<source>This needs a layer of parcels that have shapes and IDs.</source>
<translation>Il faut une couche de parcelles ayant des formes et des identifiants.</translation>
</message>
<message>
<source>This needs a layer that is not set up. Choose it in the settings.</source>
<translation>Il faut une couche qui n’est pas configurée. Choisissez-la dans les paramètres.</translation>
</message>
<message>
<source>This needs fields that are missing from the {fields}.</source>
<translation>Il manque pour cela des champs dans les {fields}.</translation>
</message>
<message>
<source>This number is in several places on the road.</source>
<translation>Ce numéro se trouve à plusieurs endroits sur la voie.</translation>
</message>
<message>
<source>This office will replace any other number with this one by {day}.</source>
<translation>Notre bureau remplacera tout autre numéro par celui-ci d’ici le {day}.</translation>
</message>
<message>
<source>This page needs your layers. Choose them under Layers, and open Settings again.</source>
<translation>Cette page a besoin de vos couches. Choisissez-les sous Couches, puis rouvrez les paramètres.</translation>
</message>
<message>
<source>This place</source>
<translation>Ce lieu</translation>
</message>
<message>
<source>This project now has the team's standard, which only an approver changes.</source>
<translation>Ce projet suit maintenant la norme de l’équipe, que seul un approbateur peut changer.</translation>
</message>
<message>
<source>This project was set up by a newer version of the plugin. Update the plugin to use it.</source>
<translation>Ce projet a été configuré par une version plus récente de l’extension. Mettez l’extension à jour pour l’utiliser.</translation>
</message>
<message>
<source>This road has no name, so it takes no addresses.</source>
<translation>Cette voie n’a pas de nom; elle ne reçoit donc pas d’adresses.</translation>
</message>
<message>
<source>This segment</source>
<translation>Ce tronçon</translation>
</message>
<message>
<source>This segment ({ranges})</source>
<translation>Ce tronçon ({ranges})</translation>
</message>
<message>
<source>This segment has no line, so it cannot be named here.</source>
<translation>Ce tronçon n’a pas de ligne; il ne peut donc pas être nommé ici.</translation>
</message>
<message>
<source>This segment of {2} is drawn the other way from its range, {0} to {1}.</source>
<translation>Ce tronçon de {2} est tracé à l’inverse de sa plage, de {0} à {1}.</translation>
</message>
<message>
<source>This side has no range, so a search by range will not find {number}.</source>
<translation>Ce côté n’a pas de plage; une recherche par plage ne trouvera donc pas le {number}.</translation>
</message>
<message>
<source>This side has {0} to {1}.</source>
<translation>Ce côté va de {0} à {1}.</translation>
</message>
<message>
<source>This side of {0} has no range, though it has addresses: {1}.</source>
<translation>Ce côté de {0} n’a pas de plage, bien qu’il ait des adresses : {1}.</translation>
</message>
<message>
<source>This side's range overlaps the next segment's, so the number may be wrong.</source>
<translation>La plage de ce côté chevauche celle du tronçon voisin; le numéro peut donc être faux.</translation>
</message>
<message>
<source>This starts a new petition, and clears the answers and any decision. Go on?</source>
<translation>Cela lance une nouvelle pétition, et efface les réponses et toute décision. Continuer?</translation>
</message>
<message>
<source>This stretch, between intersections</source>
<translation>Cette section, entre deux intersections</translation>
</message>
<message>
<source>This town</source>
<translation>Cette municipalité</translation>
</message>
<message>
<source>This unit stands on several addresses: {0}. Type its number.</source>
<translation>Cette unité se trouve sur plusieurs adresses : {0}. Tapez son numéro.</translation>
</message>
<message>
<source>This version has no field {field}, for “{value}”.</source>
<translation>Cette version n’a pas de champ {field}, pour « {value} ».</translation>
</message>
<message>
<source>This version has no table for the roads' aliases. Not written: {count:,}.</source>
<translation>Cette version n’a pas de table pour les autres noms des voies. Noms omis : {count:,}.</translation>
</message>
<message>
<source>This would change a feature that the filter of “{layer}” hides. Clear the filter.</source>
<translation>Cela modifierait une entité que masque le filtre de « {layer} ». Effacez le filtre.</translation>
</message>
<message>
<source>Those segments have been edited again since.</source>
<translation>Ces tronçons ont été modifiés de nouveau depuis.</translation>
</message>
<message>
<source>Those that had another address</source>
<translation>Celles qui en remplacent une autre</translation>
</message>
<message>
<source>Tick all</source>
<translation>Tout cocher</translation>
</message>
<message>
<source>Tick from {0} to {1} names to put to the owners.</source>
<translation>Cochez de {0} à {1} noms à soumettre aux propriétaires.</translation>
</message>
<message>
<source>Tick from {0} to {1} names.</source>
<translation>Cochez de {0} à {1} noms.</translation>
</message>
<message>
<source>Tick one name.</source>
<translation>Cochez un seul nom.</translation>
</message>
<message>
<source>Tick selected</source>
<translation>Cocher la sélection</translation>
</message>
<message>
<source>Tick the differences to accept into your layer.</source>
<translation>Cochez les différences à reprendre dans votre couche.</translation>
</message>
<message>
<source>Tick the name for the petition first.</source>
<translation>Cochez d’abord le nom pour la pétition.</translation>
</message>
<message>
<source>Tick the name to put to the owners.</source>
<translation>Cochez le nom à soumettre aux propriétaires.</translation>
</message>
<message>
<source>Tick the spellings to merge.</source>
<translation>Cochez les graphies à uniformiser.</translation>
</message>
<message>
<source>Ticked: {ticked:,} of {count:,}.</source>
<translation>Cochées : {ticked:,} sur {count:,}.</translation>
</message>
<message>
<source>Ticked: {ticked:,} of {count:,}. Addresses that change: {changed:,}.</source>
<translation>Cochées : {ticked:,} sur {count:,}. Adresses qui changent : {changed:,}.</translation>
</message>
<message>
<source>Ticks about every {length}</source>
<translation>Repères environ tous les {length}</translation>
</message>
<message>
<source>Ticks every {least} to {most}, by road</source>
<translation>Repères tous les {least} à {most}, selon la voie</translation>
</message>
<message>
<source>Title</source>
<translation>Titre</translation>
</message>
<message>
<source>To</source>
<translation>À</translation>
</message>
<message>
<source>To be corrected when the property is next developed</source>
<translation>À corriger lors des prochains travaux sur la propriété</translation>
</message>
<message>
<source>To be lit.</source>
<translation>À éclairer.</translation>
</message>
<message>
<source>To be numbered: {0}.</source>
<translation>À numéroter : {0}.</translation>
</message>
<message>
<source>To be used from</source>
<translation>À utiliser à compter du</translation>
</message>
<message>
<source>To check</source>
<translation>À vérifier</translation>
</message>
<message>
<source>To do</source>
<translation>À faire</translation>
</message>
<message>
<source>To do: an error</source>
<translation>À faire : une erreur</translation>
</message>
<message>
<source>To keep the history, the project's transaction mode must be “Local Edit Buffer”. Set it under Project &gt; Properties &gt; Data Sources.</source>
<translation>Pour conserver l’historique, le mode de transaction du projet doit être « Tampon d’édition local ». Réglez-le sous Projet &gt; Propriétés &gt; Sources de données.</translation>
</message>
<message>
<source>To measure at its driveway, press G. Then click where the driveway meets the road, and then the building.</source>
<translation>Pour mesurer à son entrée privée, appuyez sur G. Cliquez ensuite là où elle rejoint la voie, puis sur le bâtiment.</translation>
</message>
<message>
<source>To pass {percent:g}%, verify {more:,} more.</source>
<translation>Pour dépasser {percent:g} %, vérifiez-en encore {more:,}.</translation>
</message>
<message>
<source>To resolve</source>
<translation>À régler</translation>
</message>
<message>
<source>To restyle it, open Project &gt; Layouts &gt; {name}.</source>
<translation>Pour en changer le style, ouvrez Projet &gt; Mises en page &gt; {name}.</translation>
</message>
<message>
<source>To see new addresses, select fewer findings.</source>
<translation>Pour voir les nouvelles adresses, sélectionnez moins de constats.</translation>
</message>
<message>
<source>To {name}:</source>
<translation>À l’attention de {name} :</translation>
</message>
<message>
<source>Too late</source>
<translation>En retard</translation>
</message>
<message>
<source>Too little has been driven off the mapped roads to make a road.</source>
<translation>Le trajet hors des voies cartographiées est trop court pour former une voie.</translation>
</message>
<message>
<source>Too many roads meet here for this range to be printed.</source>
<translation>Trop de voies se rencontrent ici pour imprimer cette plage.</translation>
</message>
<message>
<source>Too many rows cannot be compared.</source>
<translation>Trop de lignes sont impossibles à comparer.</translation>
</message>
<message>
<source>Town</source>
<translation>Ville</translation>
</message>
<message>
<source>Town boundary post</source>
<translation>Borne de limite municipale</translation>
</message>
<message>
<source>Town for {postcode}</source>
<translation>Ville pour {postcode}</translation>
</message>
<message>
<source>Town in addresses</source>
<translation>Ville dans les adresses</translation>
</message>
<message>
<source>Town in addresses, where the layers have none</source>
<translation>Ville dans les adresses, si les couches n’en ont pas</translation>
</message>
<message>
<source>Town or county (by default, the project’s letterhead)</source>
<translation>Municipalité ou comté (par défaut, l’en-tête de lettre du projet)</translation>
</message>
<message>
<source>Track</source>
<translation>Piste</translation>
</message>
<message>
<source>Track or trail</source>
<translation>Piste ou sentier</translation>
</message>
<message>
<source>Trail marker</source>
<translation>Balise de sentier</translation>
</message>
<message>
<source>Transportation, transmission and storage</source>
<translation>Transport, transmission et entreposage</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendance</translation>
</message>
<message>
<source>Trustee</source>
<translation>Fiduciaire</translation>
</message>
<message>
<source>Try a name</source>
<translation>Essayer un nom</translation>
</message>
<message>
<source>Trying the fixes</source>
<translation>Essai des corrections</translation>
</message>
<message>
<source>Turn a driveway into a road</source>
<translation>Convertir une entrée privée en voie</translation>
</message>
<message>
<source>Turn this driveway into a road…</source>
<translation>Convertir cette entrée privée en voie…</translation>
</message>
<message>
<source>Two letters</source>
<translation>Deux lettres</translation>
</message>
<message>
<source>Two separate roads, {1} apart, are both called {0}.</source>
<translation>Deux voies distinctes, à {1} l’une de l’autre, s’appellent {0}.</translation>
</message>
<message>
<source>Type</source>
<translation>Type</translation>
</message>
<message>
<source>Type a name first.</source>
<translation>Tapez d’abord un nom.</translation>
</message>
<message>
<source>Type a name that is not on the list yet.</source>
<translation>Tapez un nom qui n’est pas encore dans la liste.</translation>
</message>
<message>
<source>Type a name to make this a road that can have addresses.</source>
<translation>Tapez un nom pour en faire une voie qui peut avoir des adresses.</translation>
</message>
<message>
<source>Type a number.</source>
<translation>Tapez un numéro.</translation>
</message>
<message>
<source>Type a number. To take the address out of use, press Retire.</source>
<translation>Tapez un numéro. Pour mettre l’adresse hors d’usage, appuyez sur Retirer.</translation>
</message>
<message>
<source>Type a reason, or choose one</source>
<translation>Tapez ou choisissez un motif</translation>
</message>
<message>
<source>Type a spelling for {name}.</source>
<translation>Tapez une graphie pour {name}.</translation>
</message>
<message>
<source>Type an address, present or former, a road, two roads with &amp; between them, a building's name, an owner, a parcel ID, a permit number, or a latitude and longitude.</source>
<translation>Tapez une adresse, actuelle ou ancienne, une voie, deux voies séparées par &amp;, un nom de bâtiment, un propriétaire, un identifiant de parcelle, un numéro de permis, ou une latitude et une longitude.</translation>
</message>
<message>
<source>Type another number or unit.</source>
<translation>Tapez un autre numéro ou une autre unité.</translation>
</message>
<message>
<source>Type before</source>
<translation>Type avant</translation>
</message>
<message>
<source>Type does not fit the shape</source>
<translation>Type sans rapport avec le tracé</translation>
</message>
<message>
<source>Type each suggested name, the most preferred first. It is checked as you type.</source>
<translation>Tapez chaque nom suggéré, par ordre de préférence. Il est contrôlé pendant la saisie.</translation>
</message>
<message>
<source>Type its unit.</source>
<translation>Tapez son unité.</translation>
</message>
<message>
<source>Type of change</source>
<translation>Type de changement</translation>
</message>
<message>
<source>Type or choose the class to store.</source>
<translation>Tapez ou choisissez la classe à enregistrer.</translation>
</message>
<message>
<source>Type or paste one name on each line. A theme may follow a comma or a tab.</source>
<translation>Tapez ou collez un nom par ligne. Un thème peut suivre, après une virgule ou une tabulation.</translation>
</message>
<message>
<source>Type or pick each value, and press Enter to add it. Esc cancels.</source>
<translation>Tapez ou choisissez chaque valeur, puis appuyez sur Entrée pour l’ajouter. Échap pour annuler.</translation>
</message>
<message>
<source>Type part of an address, a road, a check or a reason.</source>
<translation>Tapez une partie d’une adresse, d’une voie, d’un contrôle ou d’un motif.</translation>
</message>
<message>
<source>Type the name of a road.</source>
<translation>Tapez le nom d’une voie.</translation>
</message>
<message>
<source>Type the name that the council chose.</source>
<translation>Tapez le nom que le conseil a choisi.</translation>
</message>
<message>
<source>Type the name to reserve.</source>
<translation>Tapez le nom à réserver.</translation>
</message>
<message>
<source>Type the other name.</source>
<translation>Tapez l’autre nom.</translation>
</message>
<message>
<source>Type the road's new name.</source>
<translation>Tapez le nouveau nom de la voie.</translation>
</message>
<message>
<source>Typed below</source>
<translation>Tapé ci-dessous</translation>
</message>
<message>
<source>UNTIL needs SINCE, and RECORD cannot be used with either.</source>
<translation>UNTIL exige SINCE, et RECORD ne peut servir avec ni l’un ni l’autre.</translation>
</message>
<message>
<source>US Letter</source>
<translation>Lettre US</translation>
</message>
<message>
<source>Undo</source>
<translation>Annuler</translation>
</message>
<message>
<source>Undo {0}</source>
<translation>Annuler : {0}</translation>
</message>
<message>
<source>Undone in “{layer}”: {action}</source>
<translation>Annulé dans « {layer} » : {action}</translation>
</message>
<message>
<source>Undone: {action}</source>
<translation>Annulé : {action}</translation>
</message>
<message>
<source>Unincorporated communities</source>
<translation>Localités non constituées</translation>
</message>
<message>
<source>Unincorporated communities, separated by commas</source>
<translation>Localités non constituées, séparées par des virgules</translation>
</message>
<message>
<source>Unincorporated community</source>
<translation>Localité non constituée</translation>
</message>
<message>
<source>Unique ID</source>
<translation>Identifiant unique</translation>
</message>
<message>
<source>Unique IDs</source>
<translation>Identifiants uniques</translation>
</message>
<message>
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<source>Unit not valid</source>
<translation>Unité non valide</translation>
</message>
<message>
<source>Unit {0}</source>
<translation>Unité {0}</translation>
</message>
<message>
<source>United States (general)</source>
<translation>États-Unis (norme générale)</translation>
</message>
<message>
<source>Units</source>
<translation>Unités</translation>
</message>
<message>
<source>Units ({0}): {1}</source>
<translation>Unités ({0}) : {1}</translation>
</message>
<message>
<source>Units added: {0}.</source>
<translation>Unités ajoutées : {0}.</translation>
</message>
<message>
<source>Units that are there already: {0}.</source>
<translation>Unités déjà présentes : {0}.</translation>
</message>
<message>
<source>Units: none</source>
<translation>Unités : aucune</translation>
</message>
<message>
<source>Units: {0}</source>
<translation>Unités : {0}</translation>
</message>
<message>
<source>Units: {0}. Points here: {1}</source>
<translation>Unités : {0}. Points ici : {1}</translation>
</message>
<message>
<source>Unknown road</source>
<translation>Voie inconnue</translation>
</message>
<message>
<source>Unmatched rows that would match if the list were corrected: {count:,}.</source>
<translation>Lignes non appariées qui concorderaient si la liste était corrigée : {count:,}.</translation>
</message>
<message>
<source>Unmatched, or to be confirmed</source>
<translation>Non appariées, ou à confirmer</translation>
</message>
<message>
<source>Unnamed road</source>
<translation>Voie sans nom</translation>
</message>
<message>
<source>Unsaved edits are not in the history yet.</source>
<translation>Les modifications non enregistrées ne sont pas encore dans l’historique.</translation>
</message>
<message>
<source>Untick all</source>
<translation>Tout décocher</translation>
</message>
<message>
<source>Untick selected</source>
<translation>Décocher la sélection</translation>
</message>
<message>
<source>Until a number is in the address layer, a house could be given it, and the list is marked as a draft.</source>
<translation>Tant qu’un numéro n’est pas dans la couche d’adresses, une maison pourrait le recevoir, et la liste est marquée comme ébauche.</translation>
</message>
<message>
<source>Update dependent columns</source>
<translation>Mettre à jour les colonnes dépendantes</translation>
</message>
<message>
<source>Update parcel IDs</source>
<translation>Actualiser les identifiants de parcelle</translation>
</message>
<message>
<source>Update parcel IDs…</source>
<translation>Actualiser les identifiants de parcelle…</translation>
</message>
<message>
<source>Update the out-of-date values</source>
<translation>Actualiser les valeurs périmées</translation>
</message>
<message>
<source>Update them</source>
<translation>Les mettre à jour</translation>
</message>
<message>
<source>Updating parcel IDs</source>
<translation>Actualisation des identifiants de parcelle</translation>
</message>
<message>
<source>Use Arabic numerals that contrast with their background, at least 1.2 m above the ground and in clear view for 10 m each way along the road.</source>
<translation>Utilisez des chiffres arabes qui contrastent avec le fond, à au moins 1,2 m du sol et bien visibles sur 10 m de chaque côté le long de la voie.</translation>
</message>
<message>
<source>Use its driveway</source>
<translation>Suivre son entrée privée</translation>
</message>
<message>
<source>Use one line for each mistake. Copy this page if you need more.</source>
<translation>Utilisez une ligne par erreur. Copiez cette page au besoin.</translation>
</message>
<message>
<source>Use the road's {0}, {1}</source>
<translation>Prendre la valeur de la voie ({0} : {1})</translation>
</message>
<message>
<source>Use the selected names</source>
<translation>Utiliser les noms sélectionnés</translation>
</message>
<message>
<source>Use the zone's {0}, {1}</source>
<translation>Prendre la valeur de la zone ({0} : {1})</translation>
</message>
<message>
<source>Use these layers</source>
<translation>Utiliser ces couches</translation>
</message>
<message>
<source>Use this for old data. The duplicates will be listed among the findings.</source>
<translation>Pour les anciennes données. Les doublons figureront parmi les constats.</translation>
</message>
<message>
<source>Use this if its driveway begins elsewhere. Click where its driveway meets the road.</source>
<translation>À utiliser si son entrée privée commence ailleurs. Cliquez là où elle rejoint la voie.</translation>
</message>
<message>
<source>Use this if the point is not on its building. Click where the building stands.</source>
<translation>À utiliser si le point n’est pas sur son bâtiment. Cliquez à l’emplacement du bâtiment.</translation>
</message>
<message>
<source>Use white reflective numerals on red. After the first sign is installed, the owner must keep the right number posted.</source>
<translation>Utilisez des chiffres blancs réfléchissants sur fond rouge. Une fois la première plaque installée, il revient au propriétaire de garder le bon numéro affiché.</translation>
</message>
<message>
<source>Use {0}, which fits here</source>
<translation>Utiliser {0}, qui convient ici</translation>
</message>
<message>
<source>Utility</source>
<translation>Service public</translation>
</message>
<message>
<source>Utility or tower</source>
<translation>Service public ou tour</translation>
</message>
<message>
<source>Vacant lot</source>
<translation>Terrain vacant</translation>
</message>
<message>
<source>Value not allowed</source>
<translation>Valeur non permise</translation>
</message>
<message>
<source>Value out of date</source>
<translation>Valeur périmée</translation>
</message>
<message>
<source>Value too long</source>
<translation>Valeur trop longue</translation>
</message>
<message>
<source>Values that do not fit, and are not written: {count:,}.</source>
<translation>Valeurs incompatibles, qui ne sont pas inscrites : {count:,}.</translation>
</message>
<message>
<source>Verification and signs</source>
<translation>Vérification et panneaux</translation>
</message>
<message>
<source>Verification and signs…</source>
<translation>Vérification et panneaux…</translation>
</message>
<message>
<source>Verified</source>
<translation>Vérifié</translation>
</message>
<message>
<source>Verified on site</source>
<translation>Vérifiée sur place</translation>
</message>
<message>
<source>Verified, with {number} posted.</source>
<translation>Vérifiée; numéro affiché : {number}.</translation>
</message>
<message>
<source>Verified.</source>
<translation>Vérifiée.</translation>
</message>
<message>
<source>Verified: {verified:,} of {total:,} ({percent:g}%)</source>
<translation>Vérifiées : {verified:,} sur {total:,} ({percent:g} %)</translation>
</message>
<message>
<source>Verify an address</source>
<translation>Vérifier une adresse</translation>
</message>
<message>
<source>Verify numbers and signs</source>
<translation>Vérifier les numéros et les panneaux</translation>
</message>
<message>
<source>Verify {address}</source>
<translation>Vérifier {address}</translation>
</message>
<message>
<source>Verify, or add photographs…</source>
<translation>Vérifier, ou ajouter des photos…</translation>
</message>
<message>
<source>Verify…</source>
<translation>Vérifier…</translation>
</message>
<message>
<source>Version</source>
<translation>Version</translation>
</message>
<message>
<source>Waiting for</source>
<translation>En attente de</translation>
</message>
<message>
<source>Waiting for approval</source>
<translation>En attente d’approbation</translation>
</message>
<message>
<source>Waiting for the owners' names, until {day}.</source>
<translation>En attente des noms des propriétaires, jusqu’au {day}.</translation>
</message>
<message>
<source>Waiting for {count} of the {owners} owners to answer, until {day}.</source>
<translation>En attente de la réponse de {count} des {owners} propriétaires, jusqu’au {day}.</translation>
</message>
<message>
<source>Waiting: {count}</source>
<translation>En attente : {count}</translation>
</message>
<message>
<source>Warning</source>
<translation>Alerte</translation>
</message>
<message>
<source>Warnings</source>
<translation>Alertes</translation>
</message>
<message>
<source>Was {address} until {day}</source>
<translation>Était {address} jusqu’au {day}</translation>
</message>
<message>
<source>We certify that the enclosed conversion list is official, complete and final.</source>
<translation>Nous attestons que la liste de conversion ci-jointe est officielle, complète et définitive.</translation>
</message>
<message>
<source>We, the owners of property on {road}, are asked to choose one of these names:</source>
<translation>Nous, propriétaires en bordure de {road}, sommes invités à choisir l’un de ces noms :</translation>
</message>
<message>
<source>We, the owners of property on {road}, are asked whether it should be named:</source>
<translation>Nous, propriétaires en bordure de {road}, sommes invités à dire si cette voie doit porter le nom suivant :</translation>
</message>
<message>
<source>West Virginia</source>
<translation>Virginie-Occidentale</translation>
</message>
<message>
<source>West Virginia's delivery</source>
<translation>Livraison à la Virginie-Occidentale</translation>
</message>
<message>
<source>West Virginia's delivery…</source>
<translation>Livraison à la Virginie-Occidentale…</translation>
</message>
<message>
<source>What</source>
<translation>Quoi</translation>
</message>
<message>
<source>What happened</source>
<translation>Ce qui est arrivé</translation>
</message>
<message>
<source>What has been put up, or verified in the field, is left out.</source>
<translation>Ce qui a été posé, ou vérifié sur le terrain, est omis.</translation>
</message>
<message>
<source>What is wrong</source>
<translation>Erreur constatée</translation>
</message>
<message>
<source>What its filter hides counts as absent.</source>
<translation>Ce que son filtre masque compte comme absent.</translation>
</message>
<message>
<source>What the filter of “{layer}” hides cannot be read, so a number could be wrong. Clear the filter, or choose in the settings to leave out what it hides.</source>
<translation>Ce que masque le filtre de « {layer} » ne peut pas être lu; un numéro pourrait donc être erroné. Effacez le filtre, ou choisissez dans les paramètres d’exclure ce qu’il masque.</translation>
</message>
<message>
<source>What the list’s owner should know</source>
<translation>Ce que le responsable de la liste doit savoir</translation>
</message>
<message>
<source>What the map shows</source>
<translation>Ce que montre la carte</translation>
</message>
<message>
<source>What to check</source>
<translation>Points à vérifier</translation>
</message>
<message>
<source>What was added, changed and retired since the last report, or between two dates.</source>
<translation>Ce qui a été ajouté, modifié et retiré depuis le dernier rapport, ou entre deux dates.</translation>
</message>
<message>
<source>What was done</source>
<translation>Mesures prises</translation>
</message>
<message>
<source>What was reported</source>
<translation>Signalement</translation>
</message>
<message>
<source>What you typed on the card is not applied yet. Apply it or cancel it, and then save.</source>
<translation>Ce que vous avez tapé sur la fiche n’est pas encore appliqué. Appliquez-le ou annulez-le, puis enregistrez.</translation>
</message>
<message>
<source>What your own status words mean (Torn down=retired; Built=in effect)</source>
<translation>Sens de vos propres statuts (Démoli=retired; Construit=in effect)</translation>
</message>
<message>
<source>When</source>
<translation>Quand</translation>
</message>
<message>
<source>Where</source>
<translation>Emplacement</translation>
</message>
<message>
<source>Where a road forks, the busier branch keeps the name.</source>
<translation>Là où une voie bifurque, la branche la plus fréquentée garde le nom.</translation>
</message>
<message>
<source>Where buildings stand close together, a stretch may need a shorter one.</source>
<translation>Là où les bâtiments sont rapprochés, une section peut exiger un intervalle plus court.</translation>
</message>
<message>
<source>Where numbers rise away from a town centre, or follow a grid, click that point.</source>
<translation>Si les numéros croissent à partir d’un centre ou suivent un quadrillage, cliquez sur ce point.</translation>
</message>
<message>
<source>Where one building is on the wrong side, the whole road often is.</source>
<translation>Quand un bâtiment est du mauvais côté, c’est souvent le cas de toute la voie.</translation>
</message>
<message>
<source>Where the applicant gets mail now</source>
<translation>Où le demandeur reçoit actuellement son courrier</translation>
</message>
<message>
<source>Where the roads are right, ask the provider to make these changes.</source>
<translation>Là où les voies sont exactes, demandez ces changements au fournisseur.</translation>
</message>
<message>
<source>Where the signs go</source>
<translation>Emplacement des panneaux</translation>
</message>
<message>
<source>Which part</source>
<translation>Partie visée</translation>
</message>
<message>
<source>Whichever takes the fewest pages</source>
<translation>Celle qui prend le moins de pages</translation>
</message>
<message>
<source>White letters and border on green. A private road's sign has black letters and border on white, and its owners put it up.</source>
<translation>Lettres et bordure blanches sur fond vert. Le panneau d’une voie privée a des lettres et une bordure noires sur fond blanc, et ce sont ses propriétaires qui le posent.</translation>
</message>
<message>
<source>White on green</source>
<translation>Blanc sur vert</translation>
</message>
<message>
<source>White reflective numerals on red, each on a square of 3.5 in.</source>
<translation>Chiffres blancs réfléchissants sur fond rouge, chacun sur un carré de 3,5 po.</translation>
</message>
<message>
<source>Who</source>
<translation>Qui</translation>
</message>
<message>
<source>Who added it</source>
<translation>L’auteur de l’ajout</translation>
</message>
<message>
<source>Who last edited it</source>
<translation>L’auteur de la dernière modification</translation>
</message>
<message>
<source>Whole address</source>
<translation>Adresse complète</translation>
</message>
<message>
<source>Whole number, as text</source>
<translation>Numéro complet, en texte</translation>
</message>
<message>
<source>Whole rows for new addresses</source>
<translation>Lignes complètes pour de nouvelles adresses</translation>
</message>
<message>
<source>Why</source>
<translation>Pourquoi</translation>
</message>
<message>
<source>Width of the right of way, in metres</source>
<translation>Largeur de l’emprise, en mètres</translation>
</message>
<message>
<source>Will not fit</source>
<translation>Incompatible</translation>
</message>
<message>
<source>With no Community column, no record is taken to be in the Vancouver Area.</source>
<translation>Sans colonne Community, aucun enregistrement n’est réputé être dans la région de Vancouver.</translation>
</message>
<message>
<source>With no Low or High column, a name with an ampersand cannot fail rule Y.</source>
<translation>Sans colonne Low ou High, un nom contenant une esperluette ne peut pas enfreindre la règle Y.</translation>
</message>
<message>
<source>With no dead end, numbers begin at</source>
<translation>Sans cul-de-sac, origine des numéros</translation>
</message>
<message>
<source>With no open error</source>
<translation>Sans erreur en cours</translation>
</message>
<message>
<source>With no open error or warning</source>
<translation>Sans erreur ni alerte en cours</translation>
</message>
<message>
<source>With no open finding</source>
<translation>Sans constat en cours</translation>
</message>
<message>
<source>With no safe fix, and listed last: {count:,}. Fix them one at a time for more choices.</source>
<translation>Sans correction sûre, en fin de liste : {count:,}. Corrigez-les un à un pour avoir plus de choix.</translation>
</message>
<message>
<source>With nothing selected, the buttons act on all {count:,}.</source>
<translation>Sans sélection, les boutons agissent sur l’ensemble ({count:,}).</translation>
</message>
<message>
<source>With parcels, an address gets its parcel ID, a search finds an owner, and a letter goes to the owner's mailing address. The plugin never edits them.</source>
<translation>Avec les parcelles, une adresse reçoit son identifiant de parcelle, une recherche trouve un propriétaire, et une lettre va à l’adresse postale de celui-ci. L’extension ne les modifie jamais.</translation>
</message>
<message>
<source>With this letter comes the list of changed addresses ({0}). No road’s name, range or direction of numbering has changed.</source>
<translation>Vous trouverez ci-joint la liste des adresses modifiées ({0}). Aucune voie n’a changé de nom, de plage ou de sens de numérotation.</translation>
</message>
<message>
<source>With this letter comes the list of changes to addresses ({0}) and to roads ({1}). The alphabetical list of roads with their ranges and the intersection range map are enclosed too, and replace those that you have.</source>
<translation>Vous trouverez ci-joint la liste des changements aux adresses ({0}) et aux voies ({1}). La liste alphabétique des voies avec leurs plages et la carte des plages par intersection sont aussi jointes, et remplacent celles que vous avez.</translation>
</message>
<message>
<source>Withdraw</source>
<translation>Abandonner</translation>
</message>
<message>
<source>Withdraw a request</source>
<translation>Abandonner une demande</translation>
</message>
<message>
<source>Withdraw an exception</source>
<translation>Lever une exception</translation>
</message>
<message>
<source>Withdraw the exception</source>
<translation>Lever l’exception</translation>
</message>
<message>
<source>Withdraw the rest…</source>
<translation>Abandonner le reste…</translation>
</message>
<message>
<source>Withdraw {0:,} exceptions</source>
<translation>Abandonner {0:,} exceptions</translation>
</message>
<message>
<source>Withdrawn</source>
<translation>Abandonnée</translation>
</message>
<message>
<source>Withdrawn.</source>
<translation>Abandonnée.</translation>
</message>
<message>
<source>Word before each</source>
<translation>Mot devant chacune</translation>
</message>
<message>
<source>Wording</source>
<translation>Texte</translation>
</message>
<message>
<source>Wording of letters</source>
<translation>Texte des lettres</translation>
</message>
<message>
<source>Words in braces are filled in. A paragraph is left out if one of them has no value, and a paragraph that begins with # is printed large.</source>
<translation>Les mots entre accolades sont remplacés par leur valeur. Un paragraphe est omis si l’un d’eux n’en a pas, et un paragraphe qui commence par # est imprimé en gros.</translation>
</message>
<message>
<source>Words that a name should not have</source>
<translation>Mots à éviter dans un nom</translation>
</message>
<message>
<source>Work list</source>
<translation>Liste de tâches</translation>
</message>
<message>
<source>Worked out from the road's other ranges.</source>
<translation>Calculé d’après les autres plages de la voie.</translation>
</message>
<message>
<source>Working copy</source>
<translation>Copie de travail</translation>
</message>
<message>
<source>Working out the edit</source>
<translation>Calcul de la modification</translation>
</message>
<message>
<source>Working out the move</source>
<translation>Calcul du déplacement</translation>
</message>
<message>
<source>Working out the new addresses</source>
<translation>Calcul des nouvelles adresses</translation>
</message>
<message>
<source>Working out the new road</source>
<translation>Calcul de la nouvelle voie</translation>
</message>
<message>
<source>Working out what has changed…</source>
<translation>Recherche de ce qui a changé…</translation>
</message>
<message>
<source>Works out what the NENA export would write, and tests it as a state would: required layers and fields, allowed values, IDs, duplicates, range overlaps, points against centrelines, boundaries, and the MSAG and the telephone list against 98%.

It gives a row for each test. result is pass, fail or not run, count is the number of faults, and detail says what was counted or why the test was not run. percent is a list's match rate, and trend the change since the last scorecard in the address book.

Give the agency and the other answers as you do for the export.</source>
<translation>Détermine ce que l’exportation NENA écrirait, et le teste comme le ferait une province ou un État : couches et champs obligatoires, valeurs permises, identifiants, doublons, chevauchements de plages, points par rapport aux axes des voies, limites, et concordance du MSAG et de la liste téléphonique au seuil de 98 %.

L’algorithme donne une ligne par test. result vaut pass, fail ou not run, count est le nombre de défauts, et detail dit ce qui a été compté ou pourquoi le test n’a pas été exécuté. percent est le taux de concordance d’une liste, et trend l’évolution depuis le dernier bilan du registre d’adresses.

Indiquez l’organisme et les autres renseignements comme pour l’exportation.</translation>
</message>
<message>
<source>Worse</source>
<translation>Pire</translation>
</message>
<message>
<source>Write letters to residents</source>
<translation>Rédiger les lettres aux résidents</translation>
</message>
<message>
<source>Write the address letters</source>
<translation>Rédiger les lettres d’attribution</translation>
</message>
<message>
<source>Write the comment.</source>
<translation>Rédigez le commentaire.</translation>
</message>
<message>
<source>Write the direction of {0} as {1}, with no space.</source>
<translation>Écrivez l’orientation de {0} ainsi : {1}, sans espace.</translation>
</message>
<message>
<source>Write the first letter to owners</source>
<translation>Rédiger la première lettre aux propriétaires</translation>
</message>
<message>
<source>Write the letter that gives or confirms this address.</source>
<translation>Rédiger la lettre qui attribue ou confirme cette adresse.</translation>
</message>
<message>
<source>Write the letters that ask for names</source>
<translation>Rédiger les lettres de demande de noms</translation>
</message>
<message>
<source>Write the letters…</source>
<translation>Rédiger les lettres…</translation>
</message>
<message>
<source>Write the unit as {0}</source>
<translation>Écrire l’unité ainsi : {0}</translation>
</message>
<message>
<source>Write to the owners</source>
<translation>Écrire aux propriétaires</translation>
</message>
<message>
<source>Write to the property where no owner’s address is known</source>
<translation>Écrire à la propriété si l’adresse du propriétaire est inconnue</translation>
</message>
<message>
<source>Write {0} as {1}, unless the postal area has a {1} already.</source>
<translation>Écrivez {1} plutôt que {0}, sauf si le secteur postal a déjà une voie {1}.</translation>
</message>
<message>
<source>Write {name} like 2025-03-31.</source>
<translation>Écrivez {name} sous la forme 2025-03-31.</translation>
</message>
<message>
<source>Writes every layer and table of West Virginia's data specification to a folder, in NAD83 UTM 17N, each with FGDC metadata. With an address book, it includes old addresses, aliases, verifications and photographs.

New records get negative IDs. Layers from a state download keep their IDs, and are compared with it to set DELREC, SPLIT_FLAG and FLIP_FLAG. The download is found by itself for a working copy, or beside STREET.shp. The state's MSAG_LLC and POSTAL_LLC lists come from the download, or from files that you give.</source>
<translation>Écrit dans un dossier toutes les couches et les tables de la spécification de la Virginie-Occidentale, en NAD83 UTM 17N, chacune avec ses métadonnées FGDC. Avec un registre d’adresses, la livraison comprend les anciennes adresses, les autres noms, les vérifications et les photos.

Les nouveaux enregistrements reçoivent des identifiants négatifs. Les couches d’un téléchargement de l’État gardent les leurs, et lui sont comparées pour établir DELREC, SPLIT_FLAG et FLIP_FLAG. Le téléchargement est trouvé automatiquement pour une copie de travail, ou à côté de STREET.shp. Les listes MSAG_LLC et POSTAL_LLC de l’État viennent du téléchargement, ou de fichiers que vous fournissez.</translation>
</message>
<message>
<source>Writes once to every owner, before any address is given: why roads are to be named and buildings numbered, and whom to ask. It goes to each owner's own mailing address, so it reaches those who live elsewhere.</source>
<translation>Écrit une fois à chaque propriétaire, avant toute attribution d’adresse : pourquoi les voies seront nommées et les bâtiments numérotés, et à qui s’adresser. La lettre va à l’adresse postale de chaque propriétaire, et joint donc ceux qui habitent ailleurs.</translation>
</message>
<message>
<source>Writes one folder. For the postmaster: the cover letter, the old-to-new list in rural route and box order, the roads with their ranges, and the intersection range map. For dispatchers: old and new road names. For the office: the lists by owner and by road, and the sign schedule. Each list is a PDF and a spreadsheet.

Owners, lots and old addresses are joined from a parcel layer, a list, or both. Whatever is unmatched is shown. Telephone numbers are never read.

With SINCE, it writes a supplementary package from the address book's history: a cover letter and the addresses that have changed since the start of that day. If a road's name, range or direction has changed, it adds the list of roads and the range map.</source>
<translation>Produit un dossier. Pour le maître de poste : la lettre d’accompagnement, la liste des anciennes et des nouvelles adresses par route rurale et par boîte, les voies et leurs plages, et la carte des plages par intersection. Pour les répartiteurs : les anciens et les nouveaux noms de voie. Pour le bureau : les listes par propriétaire et par voie, et le bordereau de signalisation. Chaque liste est un PDF et un classeur.

Les propriétaires, les lots et les anciennes adresses sont joints à partir d’une couche de parcelles, d’une liste ou des deux. Tout ce qui n’est pas apparié est signalé. Les numéros de téléphone ne sont jamais lus.

Avec SINCE, produit un dossier complémentaire d’après l’historique du registre d’adresses : une lettre d’accompagnement et les adresses qui ont changé depuis le début de cette journée. Si le nom, la plage ou le sens d’une voie a changé, la liste des voies et la carte des plages s’y ajoutent.</translation>
</message>
<message>
<source>Writes the road centrelines, the address points and the five required boundary layers of version 3 or 2 of NENA's NG9-1-1 GIS data model, and in version 2 the roads' aliases. End the output's name in .gpkg for a GeoPackage or .gdb for a file geodatabase, and add .zip to have it zipped.

The boundaries are dissolved from the zones, unless you give layers for them. Each agency's ID and URIs come from the address book. Ranges, communities and ESNs that the roads lack are derived from the points and zones.

An unchanged row keeps its NGUID and DateUpdate if you export over the last file or name it as the previous export. Layers that are in NENA's model already keep their values.

The log first gives the tests of civic:readiness. The file is written even if some fail.</source>
<translation>Écrit les axes des voies, les points d’adresse et les cinq couches de limites obligatoires de la version 3 ou 2 du modèle de données SIG de la NENA pour le NG9-1-1 et, en version 2, les autres noms des voies. Terminez le nom du fichier de sortie par .gpkg pour un GeoPackage ou par .gdb pour une géodatabase fichier, et ajoutez .zip pour le compresser.

Les limites sont obtenues en regroupant les zones, sauf si vous en fournissez les couches. L’identifiant et les URI de chaque organisme viennent du registre d’adresses. Les plages, les localités et les ESN qui manquent aux voies sont déduits des points et des zones.

Une ligne inchangée garde son NGUID et sa valeur DateUpdate si vous exportez par-dessus le dernier fichier ou le désignez comme exportation précédente. Les couches déjà conformes au modèle de la NENA gardent leurs valeurs.

Le journal donne d’abord les tests de civic:readiness. Le fichier est écrit même si certains échouent.</translation>
</message>
<message>
<source>Writes to each owner with the new address and its effective date, one letter to a page, with the mailing address placed for a window envelope.

It warns if the address book records no adoption by the postmaster, or the notice is shorter than the standard asks. Your own wording is a text file, in which {salutation}, {owner}, {address}, {old_address}, {units}, {lot}, {effective_date}, {town} and {contact} are filled in.</source>
<translation>Écrit à chaque propriétaire pour lui donner la nouvelle adresse et sa date d’entrée en vigueur, à raison d’une lettre par page, l’adresse postale étant placée pour une enveloppe à fenêtre.

Un avertissement paraît si le registre d’adresses ne consigne aucune adoption par le maître de poste, ou si le préavis est plus court que ne l’exige la norme. Votre propre texte est un fichier texte, dans lequel {salutation}, {owner}, {address}, {old_address}, {units}, {lot}, {effective_date}, {town} et {contact} sont remplis.</translation>
</message>
<message>
<source>Writing the notice</source>
<translation>Rédaction de l’avis</translation>
</message>
<message>
<source>Written as {0}</source>
<translation>Sous la forme {0}</translation>
</message>
<message>
<source>Wrong number posted</source>
<translation>Mauvais numéro affiché</translation>
</message>
<message>
<source>Wrong road name: the map has {0}, and the sign says {1}.</source>
<translation>Nom de voie erroné : la carte indique {0}, et le panneau, {1}.</translation>
</message>
<message>
<source>Wrong road names</source>
<translation>Noms de voie erronés</translation>
</message>
<message>
<source>X, in the template's CRS</source>
<translation>X, dans le SCR du gabarit</translation>
</message>
<message>
<source>Y, in the template's CRS</source>
<translation>Y, dans le SCR du gabarit</translation>
</message>
<message>
<source>Yearly MSAG review</source>
<translation>Révision annuelle du MSAG</translation>
</message>
<message>
<source>Yearly MSAG review…</source>
<translation>Révision annuelle du MSAG…</translation>
</message>
<message>
<source>Yearly review</source>
<translation>Révision annuelle</translation>
</message>
<message>
<source>Yes</source>
<translation>Oui</translation>
</message>
<message>
<source>You are backing up, or have just turned round. Drive forward a little.</source>
<translation>Vous reculez, ou venez de faire demi-tour. Avancez un peu.</translation>
</message>
<message>
<source>You are not heading along {road}, so left and right are not known.</source>
<translation>Vous ne roulez pas le long de {road}; la gauche et la droite sont donc inconnues.</translation>
</message>
<message>
<source>You can change them later under Settings &gt; Letterhead.</source>
<translation>Vous pourrez les modifier sous Paramètres &gt; En-tête de lettre.</translation>
</message>
<message>
<source>You edit a copy. The delivery compares it with the download to set the flags.</source>
<translation>Vous modifiez une copie. La livraison la compare au téléchargement pour établir les indicateurs.</translation>
</message>
<message>
<source>You have another address at this spot.</source>
<translation>Vous avez une autre adresse à cet endroit.</translation>
</message>
<message>
<source>You have no road of this name near it.</source>
<translation>Vous n’avez aucune voie de ce nom à proximité.</translation>
</message>
<message>
<source>You have retired it. Accepting this reinstates it.</source>
<translation>Vous l’avez retirée. Si vous acceptez, elle sera rétablie.</translation>
</message>
<message>
<source>You have this address at another site.</source>
<translation>Vous avez cette adresse à un autre site.</translation>
</message>
<message>
<source>You to send the draft</source>
<translation>Votre envoi du brouillon</translation>
</message>
<message>
<source>Your bylaw sets the sizes. One municipality's, for private roads: block capitals 100 mm high, 2 m above the ground and 3.5 m from the travelled edge.</source>
<translation>Votre règlement fixe les dimensions. Exemple d’une municipalité, pour les voies privées : majuscules droites de 100 mm de haut, à 2 m du sol et à 3,5 m du bord de la chaussée.</translation>
</message>
<message>
<source>Your column</source>
<translation>Votre colonne</translation>
</message>
<message>
<source>Your database login does not have the right to approve.</source>
<translation>Votre compte dans la base de données n’a pas le droit d’approuver.</translation>
</message>
<message>
<source>Your database role may propose changes, but may not approve or retire.</source>
<translation>Votre rôle dans la base de données permet de proposer des changements, mais pas d’approuver ni de retirer.</translation>
</message>
<message>
<source>Your edits are kept. Save again when the database is back. {cause}</source>
<translation>Vos modifications sont conservées. Enregistrez de nouveau au retour de la base de données. {cause}</translation>
</message>
<message>
<source>Your name</source>
<translation>Votre nom</translation>
</message>
<message>
<source>Your own</source>
<translation>La vôtre</translation>
</message>
<message>
<source>Your own standard</source>
<translation>Votre propre norme</translation>
</message>
<message>
<source>Your own wording</source>
<translation>Votre propre texte</translation>
</message>
<message>
<source>Your unique ID</source>
<translation>Votre identifiant unique</translation>
</message>
<message>
<source>Your unsaved edits</source>
<translation>Vos modifications non enregistrées</translation>
</message>
<message>
<source>Yours has a change that is not in effect yet.</source>
<translation>La vôtre a une modification qui n’est pas encore en vigueur.</translation>
</message>
<message>
<source>Yours → theirs</source>
<translation>La vôtre → la leur</translation>
</message>
<message>
<source>ZIP or postal code</source>
<translation>Code postal ou ZIP</translation>
</message>
<message>
<source>ZIP or postal code, where the layers have none</source>
<translation>Code postal ou ZIP, si les couches n’en ont pas</translation>
</message>
<message>
<source>Zone</source>
<translation>Zone</translation>
</message>
<message>
<source>Zone lacks an agency</source>
<translation>Zone sans organisme</translation>
</message>
<message>
<source>Zone {0}</source>
<translation>Zone {0}</translation>
</message>
<message>
<source>Zones overlap</source>
<translation>Chevauchement de zones</translation>
</message>
<message>
<source>Zoom to conflicts</source>
<translation>Voir les conflits</translation>
</message>
<message>
<source>a building with no number</source>
<translation>un bâtiment sans numéro</translation>
</message>
<message>
<source>a former name of {0}</source>
<translation>ancien nom de {0}</translation>
</message>
<message>
<source>a list</source>
<translation>une liste</translation>
</message>
<message>
<source>a number</source>
<translation>un nombre</translation>
</message>
<message>
<source>a record of the address book</source>
<translation>un enregistrement du registre d’adresses</translation>
</message>
<message>
<source>a site</source>
<translation>un site</translation>
</message>
<message>
<source>a site with no address</source>
<translation>un site sans adresse</translation>
</message>
<message>
<source>a site with no number</source>
<translation>un site sans numéro</translation>
</message>
<message>
<source>a whole number</source>
<translation>un nombre entier</translation>
</message>
<message>
<source>addresses</source>
<translation>adresses</translation>
</message>
<message>
<source>after {0}</source>
<translation>après le {0}</translation>
</message>
<message>
<source>alias</source>
<translation>autre nom</translation>
</message>
<message>
<source>an object, in braces</source>
<translation>un objet, entre accolades</translation>
</message>
<message>
<source>an unnamed road</source>
<translation>une voie sans nom</translation>
</message>
<message>
<source>another name for {0}</source>
<translation>autre nom de {0}</translation>
</message>
<message>
<source>base name</source>
<translation>nom spécifique</translation>
</message>
<message>
<source>before {0}</source>
<translation>avant le {0}</translation>
</message>
<message>
<source>begins and ends on the same road</source>
<translation>commence et finit sur la même voie</translation>
</message>
<message>
<source>between {0} and {1}</source>
<translation>entre le {0} et le {1}</translation>
</message>
<message>
<source>blank</source>
<translation>vide</translation>
</message>
<message>
<source>building</source>
<translation>bâtiment</translation>
</message>
<message>
<source>building name</source>
<translation>nom du bâtiment</translation>
</message>
<message>
<source>built on</source>
<translation>bâtie</translation>
</message>
<message>
<source>changed</source>
<translation>modifiée</translation>
</message>
<message>
<source>community</source>
<translation>localité</translation>
</message>
<message>
<source>county</source>
<translation>comté</translation>
</message>
<message>
<source>date</source>
<translation>date</translation>
</message>
<message>
<source>date and time</source>
<translation>date et heure</translation>
</message>
<message>
<source>decimal</source>
<translation>nombre décimal</translation>
</message>
<message>
<source>direction</source>
<translation>orientation</translation>
</message>
<message>
<source>done</source>
<translation>fait</translation>
</message>
<message>
<source>drawn</source>
<translation>tracée</translation>
</message>
<message>
<source>east</source>
<translation>est</translation>
</message>
<message>
<source>errors: {0:,}</source>
<translation>erreurs : {0:,}</translation>
</message>
<message>
<source>even side</source>
<translation>côté pair</translation>
</message>
<message>
<source>failed: {0}, passed: {1}, not run: {2}</source>
<translation>échoués : {0}, réussis : {1}, non exécutés : {2}</translation>
</message>
<message>
<source>feet</source>
<translation>pieds</translation>
</message>
<message>
<source>fire</source>
<translation>incendie</translation>
</message>
<message>
<source>floor</source>
<translation>étage</translation>
</message>
<message>
<source>from a list</source>
<translation>dans une liste</translation>
</message>
<message>
<source>from {0} to {1}</source>
<translation>de {0} à {1}</translation>
</message>
<message>
<source>holds for {0:.1%} of rows</source>
<translation>vaut pour {0:.1%} des lignes</translation>
</message>
<message>
<source>holds for {0:.1%} of the rows that have a value</source>
<translation>vaut pour {0:.1%} des lignes qui ont une valeur</translation>
</message>
<message>
<source>in emergency zone {0}</source>
<translation>dans la zone d’urgence {0}</translation>
</message>
<message>
<source>in neighbouring {0}</source>
<translation>dans la localité voisine de {0}</translation>
</message>
<message>
<source>in postal area {0}</source>
<translation>dans le secteur postal {0}</translation>
</message>
<message>
<source>in row {fid}</source>
<translation>à la ligne {fid}</translation>
</message>
<message>
<source>in the county of {0}</source>
<translation>dans le comté de {0}</translation>
</message>
<message>
<source>in {0}</source>
<translation>à {0}</translation>
</message>
<message>
<source>is a dead end</source>
<translation>est sans issue</translation>
</message>
<message>
<source>is shaped like a horseshoe</source>
<translation>a la forme d’un fer à cheval</translation>
</message>
<message>
<source>it is a total.</source>
<translation>c’est un total.</translation>
</message>
<message>
<source>its centre is set</source>
<translation>son centre est défini</translation>
</message>
<message>
<source>kilometres</source>
<translation>kilomètres</translation>
</message>
<message>
<source>leading direction</source>
<translation>orientation avant</translation>
</message>
<message>
<source>leading direction in full</source>
<translation>orientation avant en toutes lettres</translation>
</message>
<message>
<source>left</source>
<translation>gauche</translation>
</message>
<message>
<source>lot {0}</source>
<translation>lot {0}</translation>
</message>
<message>
<source>medical</source>
<translation>ambulance</translation>
</message>
<message>
<source>metres</source>
<translation>mètres</translation>
</message>
<message>
<source>miles</source>
<translation>milles</translation>
</message>
<message>
<source>moved {length}</source>
<translation>déplacé de {length}</translation>
</message>
<message>
<source>near {road}</source>
<translation>près de {road}</translation>
</message>
<message>
<source>no fields are used</source>
<translation>aucun champ n’est utilisé</translation>
</message>
<message>
<source>no free number</source>
<translation>aucun numéro libre</translation>
</message>
<message>
<source>no name</source>
<translation>sans nom</translation>
</message>
<message>
<source>no number</source>
<translation>sans numéro</translation>
</message>
<message>
<source>no range</source>
<translation>aucune plage</translation>
</message>
<message>
<source>none</source>
<translation>aucun</translation>
</message>
<message>
<source>north</source>
<translation>nord</translation>
</message>
<message>
<source>north-east</source>
<translation>nord-est</translation>
</message>
<message>
<source>north-west</source>
<translation>nord-ouest</translation>
</message>
<message>
<source>not done</source>
<translation>non fait</translation>
</message>
<message>
<source>notices: {0:,}</source>
<translation>avis : {0:,}</translation>
</message>
<message>
<source>number</source>
<translation>numéro</translation>
</message>
<message>
<source>number suffix</source>
<translation>suffixe du numéro</translation>
</message>
<message>
<source>numbering.rises needs north or south, and east or west.</source>
<translation>numbering.rises exige north ou south, et east ou west.</translation>
</message>
<message>
<source>numbering.unit changes, so numbering.{0} must be given too.</source>
<translation>numbering.unit change; il faut donc aussi indiquer numbering.{0}.</translation>
</message>
<message>
<source>odd on the left</source>
<translation>impairs à gauche</translation>
</message>
<message>
<source>odd on the north and east</source>
<translation>impairs au nord et à l’est</translation>
</message>
<message>
<source>odd on the right</source>
<translation>impairs à droite</translation>
</message>
<message>
<source>odd on the south and west</source>
<translation>impairs au sud et à l’ouest</translation>
</message>
<message>
<source>odd side</source>
<translation>côté impair</translation>
</message>
<message>
<source>or type one</source>
<translation>ou tapez-le</translation>
</message>
<message>
<source>parcel</source>
<translation>parcelle</translation>
</message>
<message>
<source>parity</source>
<translation>parité</translation>
</message>
<message>
<source>police</source>
<translation>police</translation>
</message>
<message>
<source>postcode</source>
<translation>code postal</translation>
</message>
<message>
<source>ranges</source>
<translation>plages</translation>
</message>
<message>
<source>recorded already</source>
<translation>déjà relevée</translation>
</message>
<message>
<source>required</source>
<translation>obligatoire</translation>
</message>
<message>
<source>reserved</source>
<translation>réservé</translation>
</message>
<message>
<source>reserved for {0}</source>
<translation>réservé pour {0}</translation>
</message>
<message>
<source>returns to itself</source>
<translation>revient sur elle-même</translation>
</message>
<message>
<source>right</source>
<translation>droite</translation>
</message>
<message>
<source>road class</source>
<translation>classe de voie</translation>
</message>
<message>
<source>road name</source>
<translation>nom de voie</translation>
</message>
<message>
<source>road segment</source>
<translation>tronçon de voie</translation>
</message>
<message>
<source>road type</source>
<translation>type de voie</translation>
</message>
<message>
<source>road type in full</source>
<translation>type de voie en toutes lettres</translation>
</message>
<message>
<source>roads</source>
<translation>voies</translation>
</message>
<message>
<source>runs east and west</source>
<translation>va d’est en ouest</translation>
</message>
<message>
<source>runs north and south</source>
<translation>va du nord au sud</translation>
</message>
<message>
<source>side</source>
<translation>côté</translation>
</message>
<message>
<source>site type</source>
<translation>type de site</translation>
</message>
<message>
<source>something else</source>
<translation>autre chose</translation>
</message>
<message>
<source>south</source>
<translation>sud</translation>
</message>
<message>
<source>south-east</source>
<translation>sud-est</translation>
</message>
<message>
<source>south-west</source>
<translation>sud-ouest</translation>
</message>
<message>
<source>state or province</source>
<translation>province ou État</translation>
</message>
<message>
<source>status</source>
<translation>état</translation>
</message>
<message>
<source>text</source>
<translation>texte</translation>
</message>
<message>
<source>text, in quotes</source>
<translation>du texte, entre guillemets</translation>
</message>
<message>
<source>the ID</source>
<translation>l’identifiant</translation>
</message>
<message>
<source>the ID “{text}” is not a whole number.</source>
<translation>l’identifiant « {text} » n’est pas un nombre entier.</translation>
</message>
<message>
<source>the address</source>
<translation>l’adresse</translation>
</message>
<message>
<source>the civic number</source>
<translation>le numéro municipal</translation>
</message>
<message>
<source>the edge of the right of way</source>
<translation>de la limite de l’emprise</translation>
</message>
<message>
<source>the edge of the road</source>
<translation>du bord de la voie</translation>
</message>
<message>
<source>the field package</source>
<translation>la trousse de terrain</translation>
</message>
<message>
<source>the high number</source>
<translation>le numéro le plus élevé</translation>
</message>
<message>
<source>the layer's CRS</source>
<translation>le SCR de la couche</translation>
</message>
<message>
<source>the low number</source>
<translation>le numéro le plus bas</translation>
</message>
<message>
<source>the low number, {0}, is above the high one, {1}.</source>
<translation>le numéro inférieur, {0}, dépasse le numéro supérieur, {1}.</translation>
</message>
<message>
<source>the map</source>
<translation>la carte</translation>
</message>
<message>
<source>the name</source>
<translation>le nom</translation>
</message>
<message>
<source>the parity is “{0}”, and should be O, E or B.</source>
<translation>la parité est « {0} », et devrait être O, E ou B.</translation>
</message>
<message>
<source>the project's</source>
<translation>celle du projet</translation>
</message>
<message>
<source>the road name</source>
<translation>le nom de la voie</translation>
</message>
<message>
<source>the street</source>
<translation>la rue</translation>
</message>
<message>
<source>the street is missing.</source>
<translation>il manque la rue.</translation>
</message>
<message>
<source>the unnamed road</source>
<translation>la voie sans nom</translation>
</message>
<message>
<source>the unnamed road off {road}</source>
<translation>la voie sans nom donnant sur {road}</translation>
</message>
<message>
<source>there are {values} values under {headers} headers. Put quotes round any value that holds the separator, such as a decimal comma.</source>
<translation>il y a {values} valeurs sous {headers} en-têtes. Mettez entre guillemets toute valeur qui contient le séparateur, comme une virgule décimale.</translation>
</message>
<message>
<source>this plat</source>
<translation>ce plan de lotissement</translation>
</message>
<message>
<source>to</source>
<translation>à</translation>
</message>
<message>
<source>town</source>
<translation>ville</translation>
</message>
<message>
<source>trailing direction</source>
<translation>orientation après</translation>
</message>
<message>
<source>trailing direction in full</source>
<translation>orientation après en toutes lettres</translation>
</message>
<message>
<source>true or false</source>
<translation>true ou false</translation>
</message>
<message>
<source>two columns are headed “{0}”, and they differ. Rename one.</source>
<translation>deux colonnes différentes sont intitulées « {0} ». Renommez-en une.</translation>
</message>
<message>
<source>two polygons</source>
<translation>deux polygones</translation>
</message>
<message>
<source>unique ID</source>
<translation>identifiant unique</translation>
</message>
<message>
<source>unit</source>
<translation>unité</translation>
</message>
<message>
<source>vCard URI</source>
<translation>URI de vCard</translation>
</message>
<message>
<source>vacant</source>
<translation>vacante</translation>
</message>
<message>
<source>warnings: {0:,}</source>
<translation>alertes : {0:,}</translation>
</message>
<message>
<source>west</source>
<translation>ouest</translation>
</message>
<message>
<source>whole number</source>
<translation>nombre entier</translation>
</message>
<message>
<source>zones</source>
<translation>zones</translation>
</message>
<message>
<source>{0:,.0f} km</source>
<translation>{0:,.0f} km</translation>
</message>
<message>
<source>{0:,.0f} mi</source>
<translation>{0:,.0f} mi</translation>
</message>
<message>
<source>{0:,.0f} numbers a kilometre</source>
<translation>{0:,.0f} numéros au kilomètre</translation>
</message>
<message>
<source>{0:,.0f} numbers a mile</source>
<translation>{0:,.0f} numéros au mille</translation>
</message>
<message>
<source>{0:,.1f} acres</source>
<translation>{0:,.1f} acres</translation>
</message>
<message>
<source>{0:,.1f} ha</source>
<translation>{0:,.1f} ha</translation>
</message>
<message>
<source>{0:,} of {1:,} rows match the roads ({2:.1f}%).</source>
<translation>Lignes qui concordent avec les voies : {0:,} sur {1:,} ({2:.1f} %).</translation>
</message>
<message>
<source>{0:,} of {1:,} rows of {4} match ({2:.1f}%), and {3}% must.</source>
<translation>{0:,} lignes sur {1:,} de {4} concordent ({2:.1f} %), et il en faut {3} %.</translation>
</message>
<message>
<source>{0} (copied from its neighbours)</source>
<translation>{0} (d’après ses voisins)</translation>
</message>
<message>
<source>{0} (locked)</source>
<translation>{0} (verrouillée)</translation>
</message>
<message>
<source>{0} (retired)</source>
<translation>{0} (retirée)</translation>
</message>
<message>
<source>{0} ({1} in all)</source>
<translation>{0} ({1} en tout)</translation>
</message>
<message>
<source>{0} along {1}</source>
<translation>À {0} sur {1}</translation>
</message>
<message>
<source>{0} along {1} from {2}</source>
<translation>À {0} sur {1} depuis {2}</translation>
</message>
<message>
<source>{0} and {1} cross, and neither is split there. If one is a bridge, give it another level in the road layer.</source>
<translation>{0} et {1} se croisent sans qu’aucune des deux voies y soit scindée. Si l’une est un pont, donnez-lui un autre niveau dans la couche des voies.</translation>
</message>
<message>
<source>{0} and {1} lie on top of each other for {2}.</source>
<translation>{0} et {1} se superposent sur {2}.</translation>
</message>
<message>
<source>{0} are in order among themselves, but not with the rest of the road.</source>
<translation>{0} se suivent entre eux, mais pas avec le reste de la voie.</translation>
</message>
<message>
<source>{0} are on the same spot.</source>
<translation>{0} sont au même endroit.</translation>
</message>
<message>
<source>{0} are on the side where the other numbers are even.</source>
<translation>{0} sont du côté où les autres numéros sont pairs.</translation>
</message>
<message>
<source>{0} are on the side where the other numbers are odd.</source>
<translation>{0} sont du côté où les autres numéros sont impairs.</translation>
</message>
<message>
<source>{0} are outside this side's range, {1} to {2}.</source>
<translation>{0} sont hors de la plage de ce côté, de {1} à {2}.</translation>
</message>
<message>
<source>{0} becomes {1} away from any intersection or boundary.</source>
<translation>{0} devient {1} loin de toute intersection ou limite.</translation>
</message>
<message>
<source>{0} begins with a Spanish type, so it should not end in {1} too.</source>
<translation>{0} commence par un type espagnol, et ne devrait donc pas se terminer aussi par {1}.</translation>
</message>
<message>
<source>{0} begins with a number. Only an ordinal, such as 8th, may begin a name.</source>
<translation>{0} commence par un nombre. Seul un ordinal, comme 8th, peut commencer un nom.</translation>
</message>
<message>
<source>{0} belongs to another site.</source>
<translation>Le numéro {0} appartient à un autre site.</translation>
</message>
<message>
<source>{0} buildings</source>
<translation>{0} bâtiments</translation>
</message>
<message>
<source>{0} buildings with different owners</source>
<translation>{0} bâtiments de propriétaires différents</translation>
</message>
<message>
<source>{0} cannot be read as a mapping. {1}</source>
<translation>Impossible de lire {0} comme correspondance. {1}</translation>
</message>
<message>
<source>{0} cannot be read as a template. {1}</source>
<translation>Impossible de lire {0} comme gabarit. {1}</translation>
</message>
<message>
<source>{0} cannot be renumbered, so nothing is. {1}</source>
<translation>Impossible de renuméroter {0}; rien n’est donc changé. {1}</translation>
</message>
<message>
<source>{0} cannot be written, and is left as it was. {1}</source>
<translation>Impossible d’écrire {0}, qui reste tel quel. {1}</translation>
</message>
<message>
<source>{0} cannot be written. Choose another name.</source>
<translation>Impossible d’écrire {0}. Choisissez un autre nom.</translation>
</message>
<message>
<source>{0} cannot be written. {1}</source>
<translation>Impossible d’écrire {0}. {1}</translation>
</message>
<message>
<source>{0} changed while it was being read.</source>
<translation>{0} a changé pendant sa lecture.</translation>
</message>
<message>
<source>{0} continues {1}. An extension should keep its road's name.</source>
<translation>{0} prolonge {1}. Un prolongement devrait garder le nom de sa voie.</translation>
</message>
<message>
<source>{0} could be mistaken for {1}, as one name is inside the other.</source>
<translation>On pourrait confondre {0} avec {1}, car un nom contient l’autre.</translation>
</message>
<message>
<source>{0} crosses itself.</source>
<translation>Le tracé de {0} se recoupe.</translation>
</message>
<message>
<source>{0} differs only in its direction from {1}.</source>
<translation>{0} ne diffère de {1} que par l’orientation.</translation>
</message>
<message>
<source>{0} does not say whose route it is. Put the state's letters, or US, first.</source>
<translation>{0} ne dit pas de qui relève la route. Mettez d’abord les lettres de l’État, ou US.</translation>
</message>
<message>
<source>{0} doubles back over itself.</source>
<translation>Le tracé de {0} revient sur lui-même.</translation>
</message>
<message>
<source>{0} ends in {1}, which is not on the standard's list of types.</source>
<translation>{0} se termine par {1}, qui n’est pas dans la liste des types de la norme.</translation>
</message>
<message>
<source>{0} ends {1} from {2}, and does not join it.</source>
<translation>{0} se termine à {1} de {2}, sans s’y raccorder.</translation>
</message>
<message>
<source>{0} exists already. Choose another name.</source>
<translation>{0} existe déjà. Choisissez un autre nom.</translation>
</message>
<message>
<source>{0} exists, and was not made by this export. Choose another name.</source>
<translation>{0} existe déjà, et ne provient pas de cette exportation. Choisissez un autre nom.</translation>
</message>
<message>
<source>{0} forks, and this branch should have a name of its own.</source>
<translation>{0} bifurque, et cet embranchement devrait avoir son propre nom.</translation>
</message>
<message>
<source>{0} ft</source>
<translation>{0} pi</translation>
</message>
<message>
<source>{0} has a direction as its name.</source>
<translation>{0} a pour nom un point cardinal.</translation>
</message>
<message>
<source>{0} has a direction in its name. A direction belongs after the type.</source>
<translation>{0} a un point cardinal dans son nom. L’orientation se place après le type.</translation>
</message>
<message>
<source>{0} has a list on several sheets ({1}). Save each as a file of its own.</source>
<translation>{0} a une liste sur plusieurs feuilles ({1}). Enregistrez chacune dans son propre fichier.</translation>
</message>
<message>
<source>{0} has a number in it, which can be mistaken for the house number.</source>
<translation>{0} contient un nombre, qu’on peut prendre pour le numéro municipal.</translation>
</message>
<message>
<source>{0} has a road type as its name.</source>
<translation>{0} a pour nom un type de voie.</translation>
</message>
<message>
<source>{0} has a stray vertex, {1} from here. Move it or delete it.</source>
<translation>{0} a un sommet égaré, à {1} d’ici. Déplacez-le ou supprimez-le.</translation>
</message>
<message>
<source>{0} has characters that a road name should not: {1}</source>
<translation>{0} a des caractères à éviter dans un nom de voie : {1}</translation>
</message>
<message>
<source>{0} has its odd numbers on the left, against the rule here.</source>
<translation>{0} a ses numéros impairs à gauche, contrairement à la règle locale.</translation>
</message>
<message>
<source>{0} has its odd numbers on the right, against the rule here.</source>
<translation>{0} a ses numéros impairs à droite, contrairement à la règle locale.</translation>
</message>
<message>
<source>{0} has no column headed “{1}”, or the like. Its columns are: {2}.</source>
<translation>{0} n’a aucune colonne intitulée « {1} » ou l’équivalent. Ses colonnes sont : {2}.</translation>
</message>
<message>
<source>{0} has no origin of its own. {1}</source>
<translation>{0} n’a pas d’origine propre. {1}</translation>
</message>
<message>
<source>{0} has no position.</source>
<translation>{0} n’a pas de position.</translation>
</message>
<message>
<source>{0} has no ranges.</source>
<translation>{0} n’a aucune plage.</translation>
</message>
<message>
<source>{0} has no rows below its header.</source>
<translation>{0} n’a aucune ligne sous son en-tête.</translation>
</message>
<message>
<source>{0} has no rules for numbers. Choose another standard.</source>
<translation>La norme « {0} » n’a pas de règles de numérotation. Choisissez-en une autre.</translation>
</message>
<message>
<source>{0} has no type, such as Road or Lane.</source>
<translation>{0} n’a pas de type de voie, comme Road ou Lane.</translation>
</message>
<message>
<source>{0} has the abbreviation {1} in its name. Spell it out.</source>
<translation>{0} contient l’abréviation {1}. Écrivez le mot au long.</translation>
</message>
<message>
<source>{0} has the number {1} twice: in {3}–{4} and in {5}–{6}.</source>
<translation>{0} a deux fois le numéro {1} : dans {3}–{4} et dans {5}–{6}.</translation>
</message>
<message>
<source>{0} has the numbers {1} to {2} twice: in {3}–{4} and in {5}–{6}.</source>
<translation>{0} a deux fois les numéros {1} à {2} : dans {3}–{4} et dans {5}–{6}.</translation>
</message>
<message>
<source>{0} has the same ID as {1}: {2}.</source>
<translation>{0} a le même identifiant que {1} : {2}.</translation>
</message>
<message>
<source>{0} has the same name as {1}, except for its type.</source>
<translation>{0} porte le même nom que {1}, au type près.</translation>
</message>
<message>
<source>{0} has the single letter {1} in it.</source>
<translation>{0} contient la lettre isolée {1}.</translation>
</message>
<message>
<source>{0} has two types, {1} and {2}.</source>
<translation>{0} a deux types, {1} et {2}.</translation>
</message>
<message>
<source>{0} has {1} characters without its type and directions, and the limit is {2}.</source>
<translation>{0} a {1} caractères sans son type ni ses orientations, et la limite est de {2}.</translation>
</message>
<message>
<source>{0} has {1} characters, and the limit is {2}.</source>
<translation>{0} a {1} caractères, et la limite est de {2}.</translation>
</message>
<message>
<source>{0} has {1} points on the same spot, with no unit or building to tell them apart.</source>
<translation>Le {0} a {1} points au même endroit, sans unité ni bâtiment pour les distinguer.</translation>
</message>
<message>
<source>{0} has {1}: {2} of {3} roads agree. The distance between numbers varies from road to road, so a road with no addresses or ranges gets the usual one: a pair every {4}.</source>
<translation>{0}, {1} : {2} voies sur {3} concordent. La distance entre les numéros varie d’une voie à l’autre; une voie sans adresses ni plages reçoit donc la distance habituelle : une paire tous les {4}.</translation>
</message>
<message>
<source>{0} holds more than {1} MB. Save it as CSV, or divide it.</source>
<translation>{0} contient plus de {1} Mo. Enregistrez-le en CSV, ou divisez-le.</translation>
</message>
<message>
<source>{0} holds several numbers. Renumber the road instead.</source>
<translation>{0} compte plusieurs numéros. Renumérotez plutôt la voie.</translation>
</message>
<message>
<source>{0} holds several templates. Unzip it.</source>
<translation>{0} contient plusieurs gabarits. Décompressez-le.</translation>
</message>
<message>
<source>{0} in {1} and {2} in {3} both have {4} to {5} near where they meet.</source>
<translation>{0} ({1}) et {2} ({3}) ont toutes deux les numéros {4} à {5} près de leur jonction.</translation>
</message>
<message>
<source>{0} in {1} is only {2} from {3} in {4}. Numbers should continue across the line.</source>
<translation>Le {0} ({1}) n’est qu’à {2} du {3} ({4}). Les numéros devraient se suivre d’un côté à l’autre de la limite.</translation>
</message>
<message>
<source>{0} inches</source>
<translation>{0} pouces</translation>
</message>
<message>
<source>{0} is a retired number.</source>
<translation>{0} est un numéro retiré.</translation>
</message>
<message>
<source>{0} is a retired or former number.</source>
<translation>{0} est un numéro retiré ou un ancien numéro.</translation>
</message>
<message>
<source>{0} is a route number, not a name.</source>
<translation>{0} est un numéro de route, et non un nom.</translation>
</message>
<message>
<source>{0} is a span of numbers. Each entrance should have its own point.</source>
<translation>{0} est une suite de numéros. Chaque entrée devrait avoir son propre point.</translation>
</message>
<message>
<source>{0} is already in use, {1} away.</source>
<translation>L’adresse {0} est déjà utilisée, à {1} d’ici.</translation>
</message>
<message>
<source>{0} is already in use.</source>
<translation>L’adresse {0} est déjà utilisée.</translation>
</message>
<message>
<source>{0} is an even number on the odd side of the road.</source>
<translation>Le {0} est un numéro pair du côté impair de la voie.</translation>
</message>
<message>
<source>{0} is an odd number on the even side of the road.</source>
<translation>Le {0} est un numéro impair du côté pair de la voie.</translation>
</message>
<message>
<source>{0} is best written with the state's letters, then Highway {1}.</source>
<translation>{0} s’écrit de préférence avec les lettres de l’État, suivies de Highway {1}.</translation>
</message>
<message>
<source>{0} is damaged, has a password, or is not a spreadsheet.</source>
<translation>{0} est endommagé, est protégé par un mot de passe ou n’est pas un classeur.</translation>
</message>
<message>
<source>{0} is empty.</source>
<translation>{0} est vide.</translation>
</message>
<message>
<source>{0} is far too high a number for this road, which is {1} long.</source>
<translation>{0} est un numéro bien trop élevé pour cette voie, longue de {1}.</translation>
</message>
<message>
<source>{0} is impassable here, so it should have no name.</source>
<translation>{0} est impraticable ici, et ne devrait donc pas avoir de nom.</translation>
</message>
<message>
<source>{0} is impassable here, so it should have no ranges.</source>
<translation>{0} est impraticable ici, et ne devrait donc pas avoir de plages.</translation>
</message>
<message>
<source>{0} is impassable here, yet has addresses: {1}. Check how they are reached.</source>
<translation>{0} est impraticable ici, mais a des adresses : {1}. Vérifiez comment on y accède.</translation>
</message>
<message>
<source>{0} is in format {1}, from a newer version of the plugin. Update the plugin to open it.</source>
<translation>{0} est au format {1}, d’une version plus récente de l’extension. Mettez l’extension à jour pour l’ouvrir.</translation>
</message>
<message>
<source>{0} is in {2} pieces. The widest gap is {1}.</source>
<translation>{0} est en {2} parties. Le plus grand écart est de {1}.</translation>
</message>
<message>
<source>{0} is kept as a former address.</source>
<translation>Le {0} est conservé comme ancienne adresse.</translation>
</message>
<message>
<source>{0} is larger than {1} MB. Divide it into smaller files.</source>
<translation>{0} dépasse {1} Mo. Divisez-le en fichiers plus petits.</translation>
</message>
<message>
<source>{0} is neither text nor a spreadsheet.</source>
<translation>{0} n’est ni du texte ni un classeur.</translation>
</message>
<message>
<source>{0} is no longer in the address book.</source>
<translation>{0} n’est plus dans le registre d’adresses.</translation>
</message>
<message>
<source>{0} is no longer in the road layer.</source>
<translation>{0} n’est plus dans la couche des voies.</translation>
</message>
<message>
<source>{0} is not a GeoPackage, a file geodatabase or a shapefile, or a zip of one.</source>
<translation>{0} n’est ni un GeoPackage, ni une géodatabase fichier, ni un shapefile, ni un fichier zip de l’un d’eux.</translation>
</message>
<message>
<source>{0} is not a NENA export: it has none of its layers.</source>
<translation>{0} n’est pas une exportation NENA : aucune de ses couches ne s’y trouve.</translation>
</message>
<message>
<source>{0} is not an address book or a companion file.</source>
<translation>{0} n’est ni un registre d’adresses ni un fichier compagnon.</translation>
</message>
<message>
<source>{0} is not an address book.</source>
<translation>{0} n’est pas un registre d’adresses.</translation>
</message>
<message>
<source>{0} is not in the MSAG.</source>
<translation>{0} ne figure pas dans le MSAG.</translation>
</message>
<message>
<source>{0} is not split where it passes between the zones {1}.</source>
<translation>La voie {0} n’est pas scindée à son passage entre les zones {1}.</translation>
</message>
<message>
<source>{0} is not split where {1} joins it.</source>
<translation>La voie {0} n’est pas scindée là où {1} la rejoint.</translation>
</message>
<message>
<source>{0} is numbered from the other end.</source>
<translation>La numérotation de {0} part de l’autre bout.</translation>
</message>
<message>
<source>{0} is of a higher class than {1}.</source>
<translation>{0} est d’une classe supérieure à {1}.</translation>
</message>
<message>
<source>{0} is on an impassable road, which takes no numbers.</source>
<translation>Le {0} est sur une voie impraticable, qui ne reçoit pas de numéros.</translation>
</message>
<message>
<source>{0} is on row {1} of the file, and is not among the roads.</source>
<translation>{0} figure à la ligne {1} du fichier, mais pas parmi les voies.</translation>
</message>
<message>
<source>{0} is open. Remove it from the project, or choose another name.</source>
<translation>{0} est ouvert. Enlevez-le du projet, ou choisissez un autre nom.</translation>
</message>
<message>
<source>{0} is out of order: it comes after {1}.</source>
<translation>Le {0} est hors séquence : il vient après le {1}.</translation>
</message>
<message>
<source>{0} is out of order: it comes before {1}.</source>
<translation>Le {0} est hors séquence : il vient avant le {1}.</translation>
</message>
<message>
<source>{0} is outside this side's range, {1} to {2}.</source>
<translation>Le {0} est hors de la plage de ce côté, de {1} à {2}.</translation>
</message>
<message>
<source>{0} is spoken the same as {1}.</source>
<translation>{0} se prononce comme {1}.</translation>
</message>
<message>
<source>{0} is too large for the field {1} of “{2}”.</source>
<translation>{0} est trop grand pour le champ {1} de « {2} ».</translation>
</message>
<message>
<source>{0} is {1} from its road, and much nearer to {2}.</source>
<translation>Le {0} est à {1} de sa voie, et bien plus près de {2}.</translation>
</message>
<message>
<source>{0} is {1} from its road. Check where its driveway begins.</source>
<translation>Le {0} est à {1} de sa voie. Vérifiez où commence son entrée privée.</translation>
</message>
<message>
<source>{0} is {1} long, and the type {2} is for a road under {3}.</source>
<translation>{0} mesure {1}, et le type {2} désigne une voie de moins de {3}.</translation>
</message>
<message>
<source>{0} is {1}, but must be: {2}.</source>
<translation>{0} vaut {1}, mais doit être : {2}.</translation>
</message>
<message>
<source>{0} joins no other road.</source>
<translation>{0} ne rejoint aucune autre voie.</translation>
</message>
<message>
<source>{0} lie up to {1} past the end of the road. Its line may stop short.</source>
<translation>{0} sont jusqu’à {1} au-delà du bout de la voie. Son tracé est peut-être trop court.</translation>
</message>
<message>
<source>{0} m</source>
<translation>{0} m</translation>
</message>
<message>
<source>{0} mm</source>
<translation>{0} mm</translation>
</message>
<message>
<source>{0} more communities have a scheme of their own.</source>
<translation>Autres localités ayant leur propre système : {0}.</translation>
</message>
<message>
<source>{0} more under Fields</source>
<translation>{0} de plus sous Champs</translation>
</message>
<message>
<source>{0} numbers every {1} on each side (one number to {2}, {3}), {4}: {5} of {6} roads agree.</source>
<translation>{0} numérote tous les {1} de chaque côté (un numéro par {2}, {3}), {4} : {5} voies sur {6} concordent.</translation>
</message>
<message>
<source>{0} of its segment</source>
<translation>{0} de son tronçon</translation>
</message>
<message>
<source>{0} of the polygon of “{1}” that holds it</source>
<translation>{0} du polygone de « {1} » où se trouve l’entité</translation>
</message>
<message>
<source>{0} of {1}</source>
<translation>{0} sur {1}</translation>
</message>
<message>
<source>{0} of {1} records fail a rule.</source>
<translation>Enregistrements qui enfreignent une règle : {0} sur {1}.</translation>
</message>
<message>
<source>{0} or {1} of its segment, by its side</source>
<translation>{0} ou {1} de son tronçon, selon son côté</translation>
</message>
<message>
<source>{0} points have the address {1}. Give each a unit or a number of its own.</source>
<translation>{0} points ont l’adresse {1}. Donnez à chacun une unité ou son propre numéro.</translation>
</message>
<message>
<source>{0} should go only to the road that it was reserved for.</source>
<translation>Le nom {0} ne devrait aller qu’à la voie pour laquelle il a été réservé.</translation>
</message>
<message>
<source>{0} sites on {1} ({2})</source>
<translation>{0} sites sur {1} ({2})</translation>
</message>
<message>
<source>{0} sounds like {1}.</source>
<translation>{0} se prononce comme {1}.</translation>
</message>
<message>
<source>{0} stand up to {1} from their road, and much nearer to {2}.</source>
<translation>{0} sont jusqu’à {1} de leur voie, et bien plus près de {2}.</translation>
</message>
<message>
<source>{0} stops, and begins again {1} further on.</source>
<translation>{0} s’interrompt, puis reprend {1} plus loin.</translation>
</message>
<message>
<source>{0} takes a column, which a dissolved boundary does not have.</source>
<translation>{0} reçoit une colonne, ce qu’une limite fusionnée n’a pas.</translation>
</message>
<message>
<source>{0} takes the column {1}, which your layer does not have.</source>
<translation>{0} reçoit la colonne {1}, que votre couche n’a pas.</translation>
</message>
<message>
<source>{0} takes “{1}”, which is not a NENA value.</source>
<translation>{0} reçoit « {1} », qui n’est pas une valeur NENA.</translation>
</message>
<message>
<source>{0} units</source>
<translation>{0} unités</translation>
</message>
<message>
<source>{0} was retired.</source>
<translation>L’adresse {0} a été retirée.</translation>
</message>
<message>
<source>{0} {1:.1f}%</source>
<translation>{0} {1:.1f} %</translation>
</message>
<message>
<source>{0}, left</source>
<translation>{0}, à gauche</translation>
</message>
<message>
<source>{0}, padded to {1} digits</source>
<translation>{0}, complété à {1} chiffres</translation>
</message>
<message>
<source>{0}, right</source>
<translation>{0}, à droite</translation>
</message>
<message>
<source>{0}, row {1}: a quotation mark is opened and not closed.</source>
<translation>{0}, ligne {1} : un guillemet est ouvert sans être fermé.</translation>
</message>
<message>
<source>{0}, row {1}: {2}</source>
<translation>{0}, ligne {1} : {2}</translation>
</message>
<message>
<source>{0}, was {1:,}</source>
<translation>{0} (avant : {1:,})</translation>
</message>
<message>
<source>{0}, was {1:.1f}%</source>
<translation>{0} (avant : {1:.1f} %)</translation>
</message>
<message>
<source>{0}, {1} long</source>
<translation>{0}, {1} de long</translation>
</message>
<message>
<source>{0}: an extension keeps the name of its road, with no word added.</source>
<translation>{0} : un prolongement garde le nom de sa voie, sans mot ajouté.</translation>
</message>
<message>
<source>{0}: done. Ctrl+Z undoes it.</source>
<translation>{0} : terminé. Ctrl+Z pour annuler.</translation>
</message>
<message>
<source>{0}: no road is called {1}.</source>
<translation>{0} : aucune voie ne s’appelle {1}.</translation>
</message>
<message>
<source>{0}: no road near here is called {1}.</source>
<translation>{0} : aucune voie des environs ne s’appelle {1}.</translation>
</message>
<message>
<source>{0}: the linked segment, {2}, is retired or does not exist.</source>
<translation>{0} : le tronçon lié, {2}, est retiré ou n’existe pas.</translation>
</message>
<message>
<source>{0}: the number looks like a date. A spreadsheet may have changed it.</source>
<translation>{0} : le numéro ressemble à une date. Un tableur l’a peut-être modifié.</translation>
</message>
<message>
<source>{0}: the range {1} to {2} is on another segment.</source>
<translation>{0} : la plage de {1} à {2} est sur un autre tronçon.</translation>
</message>
<message>
<source>{0}: the roads layer calls this road {1}.</source>
<translation>{0} : dans la couche des voies, cette voie s’appelle {1}.</translation>
</message>
<message>
<source>{0}: the {1} is missing.</source>
<translation>{0} : le champ « {1} » est vide.</translation>
</message>
<message>
<source>{0}: the {1} is {2}, and that side of the road has {3}.</source>
<translation>{0} : le champ « {1} » indique {2}, et ce côté de la voie, {3}.</translation>
</message>
<message>
<source>{0}: the {1} is {2}, and the zone there has {3}.</source>
<translation>{0} : le champ « {1} » indique {2}, et la zone à cet endroit, {3}.</translation>
</message>
<message>
<source>{0}: the {1} “{2}” has more than {3} characters.</source>
<translation>{0} : la valeur « {2} » du champ « {1} » dépasse {3} caractères.</translation>
</message>
<message>
<source>{0}: this standard allows only whole numbers.</source>
<translation>{0} : cette norme ne permet que des numéros entiers.</translation>
</message>
<message>
<source>{0}: this standard does not number a unit 0.</source>
<translation>{0} : cette norme ne permet pas d’unité 0.</translation>
</message>
<message>
<source>{0}: this standard numbers its units, and this one is “{1}”.</source>
<translation>{0} : cette norme numérote les unités, et celle-ci est « {1} ».</translation>
</message>
<message>
<source>{0}: this standard wants a word such as Apt or Ste, and no “#”.</source>
<translation>{0} : cette norme demande un mot comme Apt ou Ste, et pas de « # ».</translation>
</message>
<message>
<source>{0}: this standard's numbers run from {1} to {2}.</source>
<translation>{0} : les numéros de cette norme vont de {1} à {2}.</translation>
</message>
<message>
<source>{0}: {1} is not a type for new roads. Those are: {2}.</source>
<translation>{0} : {1} n’est pas un type permis pour les nouvelles voies. Types permis : {2}.</translation>
</message>
<message>
<source>{0}: “{1}” is not a civic number.</source>
<translation>{0} : « {1} » n’est pas un numéro municipal.</translation>
</message>
<message>
<source>{0}: “{1}” is not a unit's number or letter.</source>
<translation>{0} : « {1} » n’est ni un numéro ni une lettre d’unité.</translation>
</message>
<message>
<source>{0}: “{2}” is not an allowed {1}.</source>
<translation>{0} : « {2} » n’est pas une valeur permise du champ « {1} ».</translation>
</message>
<message>
<source>{address} (existing: confirm it)</source>
<translation>{address} (à confirmer)</translation>
</message>
<message>
<source>{address} (new)</source>
<translation>{address} (nouvelle)</translation>
</message>
<message>
<source>{address} (reserved for this lot)</source>
<translation>{address} (réservée à ce lot)</translation>
</message>
<message>
<source>{address} (reserved)</source>
<translation>{address} (réservée)</translation>
</message>
<message>
<source>{address} (retired: reinstate it)</source>
<translation>{address} (à rétablir)</translation>
</message>
<message>
<source>{address} cannot be given a number on {road}. {problem}</source>
<translation>{address} ne peut pas recevoir de numéro sur {road}. {problem}</translation>
</message>
<message>
<source>{address} goes out of use, and is not given again. The owner must change the sign and tell everyone who writes to them.</source>
<translation>L’adresse {address} cesse de servir, et ne sera plus attribuée. Le propriétaire doit changer le numéro affiché et aviser tous ses correspondants.</translation>
</message>
<message>
<source>{address} has been given to another site, so it cannot be reinstated.</source>
<translation>L’adresse {address} a été donnée à un autre site; elle ne peut donc pas être rétablie.</translation>
</message>
<message>
<source>{address} has several numbers, and would keep only one.</source>
<translation>Le {address} a plusieurs numéros, et n’en garderait qu’un.</translation>
</message>
<message>
<source>{address} is added. Ctrl+Z undoes it.</source>
<translation>Adresse ajoutée : {address}. Ctrl+Z pour annuler.</translation>
</message>
<message>
<source>{address} is here already. Press again to add another structure.</source>
<translation>L’adresse {address} est déjà ici. Appuyez de nouveau pour ajouter une autre construction.</translation>
</message>
<message>
<source>{address} is in line with the road, so it gets an even number.</source>
<translation>Le {address} est dans l’axe de la voie; il reçoit donc un numéro pair.</translation>
</message>
<message>
<source>{address} is in use already.</source>
<translation>L’adresse {address} est déjà utilisée.</translation>
</message>
<message>
<source>{address} is retired already.</source>
<translation>L’adresse {address} est déjà retirée.</translation>
</message>
<message>
<source>{address} is still in effect at another site. Decide on the two together.</source>
<translation>L’adresse {address} est encore en vigueur à un autre site. Décidez des deux ensemble.</translation>
</message>
<message>
<source>{address} is the number for this place too.</source>
<translation>L’adresse {address} convient aussi à cet endroit.</translation>
</message>
<message>
<source>{address} is there already.</source>
<translation>L’adresse {address} existe déjà.</translation>
</message>
<message>
<source>{address} would no longer be in the range of its side.</source>
<translation>Le {address} ne serait plus dans la plage de son côté.</translation>
</message>
<message>
<source>{address} would stay in effect under the road's old name. Decide on them together.</source>
<translation>{address} resterait en vigueur sous l’ancien nom de la voie. Décidez des deux ensemble.</translation>
</message>
<message>
<source>{address} would take effect before its road. Decide on the two together.</source>
<translation>{address} entrerait en vigueur avant sa voie. Décidez des deux ensemble.</translation>
</message>
<message>
<source>{box} is a mailing address, and has no place on a road.</source>
<translation>{box} est une adresse postale, sans emplacement sur une voie.</translation>
</message>
<message>
<source>{case} is about this road already.</source>
<translation>{case} porte déjà sur cette voie.</translation>
</message>
<message>
<source>{cause} Fix that and open the project again, or move {path} away.</source>
<translation>{cause} Corrigez cela et rouvrez le projet, ou déplacez {path}.</translation>
</message>
<message>
<source>{cause} The history is kept, and will be written with the next save.</source>
<translation>{cause} L’historique est conservé, et sera écrit au prochain enregistrement.</translation>
</message>
<message>
<source>{cause} The row has: {given}</source>
<translation>{cause} La ligne contient : {given}</translation>
</message>
<message>
<source>{cause} The row is left out of the list.</source>
<translation>{cause} La ligne est omise de la liste.</translation>
</message>
<message>
<source>{column} holds a change that is not in effect yet, so it is left blank.</source>
<translation>{column} contient une modification qui n’est pas encore en vigueur, et reste donc vide.</translation>
</message>
<message>
<source>{column} is blank, where the layer's rule gives “{expected}”.</source>
<translation>{column} est vide, alors que la règle de la couche donne « {expected} ».</translation>
</message>
<message>
<source>{column} is “{stored}”, where the layer's rule gives “{expected}”.</source>
<translation>{column} contient « {stored} », alors que la règle de la couche donne « {expected} ».</translation>
</message>
<message>
<source>{compass}, as numbers fall</source>
<translation>{compass}, numéros décroissants</translation>
</message>
<message>
<source>{compass}, as numbers rise</source>
<translation>{compass}, numéros croissants</translation>
</message>
<message>
<source>{condition} on {day}.</source>
<translation>{condition} le {day}.</translation>
</message>
<message>
<source>{count:,} addresses or road segments: {list}</source>
<translation>{count:,} adresses ou tronçons : {list}</translation>
</message>
<message>
<source>{count:,} features have the ID {id}, so the export generates other NGUIDs.</source>
<translation>{count:,} entités ont l’identifiant {id}; l’exportation crée donc d’autres NGUID.</translation>
</message>
<message>
<source>{count:,} findings ({counts}):</source>
<translation>{count:,} constats ({counts}) :</translation>
</message>
<message>
<source>{count:,} points have the address {address}.</source>
<translation>{count:,} points ont l’adresse {address}.</translation>
</message>
<message>
<source>{count:,} segments of {road} have the same line.</source>
<translation>{count:,} tronçons de {road} ont le même tracé.</translation>
</message>
<message>
<source>{count} features of “{layer}” were edited at once. The columns that depend on that edit are not updated yet.</source>
<translation>{count} entités de « {layer} » ont été modifiées à la fois. Les colonnes qui dépendent de cette modification ne sont pas encore à jour.</translation>
</message>
<message>
<source>{count} points have this address.</source>
<translation>{count} points ont cette adresse.</translation>
</message>
<message>
<source>{count} records</source>
<translation>{count} fiches</translation>
</message>
<message>
<source>{day}: too late to count</source>
<translation>{day} : trop tard pour compter</translation>
</message>
<message>
<source>{fate}: {count:,}.</source>
<translation>{fate} : {count:,}.</translation>
</message>
<message>
<source>{fault} It is written as 0 to 0.</source>
<translation>{fault} La plage inscrite est de 0 à 0.</translation>
</message>
<message>
<source>{fault} The field is left blank.</source>
<translation>{fault} Le champ est laissé vide.</translation>
</message>
<message>
<source>{feature} would lose its “{value}”.</source>
<translation>{feature} perdrait sa valeur « {value} ».</translation>
</message>
<message>
<source>{fields} look like ranges, but no address shows which side each is on.</source>
<translation>{fields} ressemblent à des plages, mais aucune adresse n’indique le côté de chacune.</translation>
</message>
<message>
<source>{fields} must be given, and is left empty. Enter it under Emergency agencies.</source>
<translation>{fields} : valeur obligatoire laissée vide. Saisissez-la sous Services d’urgence.</translation>
</message>
<message>
<source>{field} has {count:,} different values, too many for a status. Clear it under Fields.</source>
<translation>{field} a {count:,} valeurs différentes, ce qui est trop pour un statut. Effacez-le sous Champs.</translation>
</message>
<message>
<source>{field} holds directions, and is not read as part of the road's name.</source>
<translation>{field} contient des orientations, et n’est pas lu comme une partie du nom de la voie.</translation>
</message>
<message>
<source>{field} is not saved in “{layer}”, so it cannot be the unique ID.</source>
<translation>{field} n’est pas enregistré dans « {layer} » et ne peut donc pas être l’identifiant unique.</translation>
</message>
<message>
<source>{field} is read as the ESN. Check that.</source>
<translation>{field} est lu comme l’ESN. Vérifiez-le.</translation>
</message>
<message>
<source>{field} is read as the base name, from very few roads. It may be an alias.</source>
<translation>{field} est lu comme le nom spécifique, d’après très peu de voies. Il peut s’agir d’un autre nom.</translation>
</message>
<message>
<source>{field} is read as the community. Check that it is not the county.</source>
<translation>{field} est lu comme la localité. Vérifiez qu’il ne s’agit pas du comté.</translation>
</message>
<message>
<source>{field} is read as the direction after the road's name. Check that.</source>
<translation>{field} est lu comme l’orientation qui suit le nom de la voie. Vérifiez-le.</translation>
</message>
<message>
<source>{field} is read as the direction before the road's name. Check that.</source>
<translation>{field} est lu comme l’orientation qui précède le nom de la voie. Vérifiez-le.</translation>
</message>
<message>
<source>{field} is read as the number, as it rises along the roads and {other} does not.</source>
<translation>{field} est lu comme le numéro, car il croît le long des voies, contrairement à {other}.</translation>
</message>
<message>
<source>{field} is read as the road's name, because it matches the other layer better than {other}.</source>
<translation>{field} est lu comme le nom de la voie, car il concorde mieux que {other} avec l’autre couche.</translation>
</message>
<message>
<source>{field} is read as the side of the segment as it is drawn. It may be the side as the numbers rise.</source>
<translation>{field} est lu comme le côté du tronçon dans le sens du tracé. Il peut s’agir du côté dans le sens des numéros croissants.</translation>
</message>
<message>
<source>{field} is read as the unit. It may be the number's suffix.</source>
<translation>{field} est lu comme l’unité. Il pourrait s’agir du suffixe du numéro.</translation>
</message>
<message>
<source>{field} “{word}” means</source>
<translation>{field} « {word} » signifie</translation>
</message>
<message>
<source>{file} cannot be read as text. Save it again as UTF-8.</source>
<translation>{file} ne peut pas être lu comme du texte. Enregistrez-le de nouveau en UTF-8.</translation>
</message>
<message>
<source>{file} has more than {most:,} cells. Remove columns, or divide it.</source>
<translation>{file} a plus de {most:,} cellules. Supprimez des colonnes, ou divisez-le.</translation>
</message>
<message>
<source>{file} has more than {most:,} columns. Remove those that are not needed.</source>
<translation>{file} a plus de {most:,} colonnes. Supprimez celles qui sont inutiles.</translation>
</message>
<message>
<source>{file} has more than {most:,} rows. Divide it into smaller files.</source>
<translation>{file} a plus de {most:,} lignes. Divisez-le en fichiers plus petits.</translation>
</message>
<message>
<source>{file} has neither “Latitude” and “Longitude” nor “X” and “Y”. Its columns are: {columns}.</source>
<translation>{file} n’a ni « Latitude » et « Longitude », ni « X » et « Y ». Ses colonnes sont : {columns}.</translation>
</message>
<message>
<source>{file} has no column headed “{header}”. Its columns are: {columns}.</source>
<translation>{file} n’a pas de colonne intitulée « {header} ». Ses colonnes sont : {columns}.</translation>
</message>
<message>
<source>{file} has no position in its tags.</source>
<translation>{file} n’a pas de position dans ses métadonnées.</translation>
</message>
<message>
<source>{file} has no sheet called “{sheet}”. Its sheets are: {sheets}.</source>
<translation>{file} n’a aucune feuille nommée « {sheet} ». Ses feuilles sont : {sheets}.</translation>
</message>
<message>
<source>{file} has no waypoint or track.</source>
<translation>{file} n’a ni point de cheminement ni trace.</translation>
</message>
<message>
<source>{file} has ranges, as an MSAG does, and not single addresses. Compare it with the roads in the Review tab, or give it to civic:check as MSAG.</source>
<translation>{file} contient des plages, comme un MSAG, et non des adresses individuelles. Comparez ce fichier aux voies dans l’onglet Révision, ou donnez-le à civic:check comme MSAG.</translation>
</message>
<message>
<source>{file} has single addresses, and no ranges. Use “Match a list…” for it.</source>
<translation>{file} contient des adresses individuelles, et aucune plage. Utilisez plutôt « Apparier une liste… ».</translation>
</message>
<message>
<source>{file} has “{x}” and “{y}” but does not say in which CRS. Choose the CRS.</source>
<translation>{file} a « {x} » et « {y} », mais ne dit pas dans quel SCR. Choisissez le SCR.</translation>
</message>
<message>
<source>{file} is empty.</source>
<translation>{file} est vide.</translation>
</message>
<message>
<source>{file} is larger than {most} MB.</source>
<translation>{file} dépasse {most} Mo.</translation>
</message>
<message>
<source>{file} is not a GPX file.</source>
<translation>{file} n’est pas un fichier GPX.</translation>
</message>
<message>
<source>{file} is not a field package, or is damaged.</source>
<translation>{file} n’est pas une trousse de terrain, ou est endommagé.</translation>
</message>
<message>
<source>{file} is not a photograph.</source>
<translation>{file} n’est pas une photo.</translation>
</message>
<message>
<source>{file} is tagged in {datum}, and not in WGS 84.</source>
<translation>{file} est géolocalisé en {datum}, et non en WGS 84.</translation>
</message>
<message>
<source>{file} was made by a newer version of the plugin. Update the plugin.</source>
<translation>{file} vient d’une version plus récente de l’extension. Mettez l’extension à jour.</translation>
</message>
<message>
<source>{file}, line {line}: the GPX is damaged or cut short.</source>
<translation>{file}, ligne {line} : le GPX est endommagé ou tronqué.</translation>
</message>
<message>
<source>{first}, and {count:,} more</source>
<translation>{first}, et {count:,} de plus</translation>
</message>
<message>
<source>{folder} exists, and may hold a crew's work. Choose another name.</source>
<translation>{folder} existe, et contient peut-être le travail d’une équipe. Choisissez un autre nom.</translation>
</message>
<message>
<source>{folder} holds more than {most:,} files. Choose a smaller folder.</source>
<translation>{folder} contient plus de {most:,} fichiers. Choisissez un dossier plus petit.</translation>
</message>
<message>
<source>{folder} holds no field package: there is no {file} in it.</source>
<translation>{folder} ne contient pas de trousse de terrain : {file} n’y est pas.</translation>
</message>
<message>
<source>{found:,} of {count:,} addresses found their road ({percent}%).</source>
<translation>Adresses dont la voie a été trouvée : {found:,} sur {count:,} ({percent} %).</translation>
</message>
<message>
<source>{found:,} of {count:,} sampled addresses found their road ({percent}%).</source>
<translation>Adresses de l’échantillon dont la voie a été trouvée : {found:,} sur {count:,} ({percent} %).</translation>
</message>
<message>
<source>{input} has no features.</source>
<translation>{input} n’a aucune entité.</translation>
</message>
<message>
<source>{input} is filtered or is a selection, and a review covers the whole layer.</source>
<translation>{input} est filtré ou est une sélection, alors qu’une révision porte sur toute la couche.</translation>
</message>
<message>
<source>{input} is filtered or is a selection, and the cover letter certifies the list as complete. Give the whole layer, or save the part to convert as a layer of its own.</source>
<translation>{input} est filtrée ou est une sélection, alors que la lettre d’accompagnement certifie que la liste est complète. Donnez la couche entière, ou enregistrez la partie à convertir dans une couche distincte.</translation>
</message>
<message>
<source>{input} is filtered or is a selection. The report covers the whole layer.</source>
<translation>{input} est filtrée ou est une sélection. Le rapport porte sur la couche entière.</translation>
</message>
<message>
<source>{input} is filtered or is a selection. The rest of it counts as absent.</source>
<translation>{input} est filtrée ou est une sélection. Le reste compte comme absent.</translation>
</message>
<message>
<source>{input} is filtered or is a selection. The result covers its {count:,} features, and is worked out from the whole layer.</source>
<translation>{input} est filtrée ou est une sélection. Le résultat porte sur ses {count:,} entités et est calculé à partir de la couche entière.</translation>
</message>
<message>
<source>{layers}: there is a gap of {area}.</source>
<translation>{layers} : il y a un vide de {area}.</translation>
</message>
<message>
<source>{layers}: {names} overlap by {area}.</source>
<translation>{layers} : {names} se chevauchent sur {area}.</translation>
</message>
<message>
<source>{layer} (before PostGIS)</source>
<translation>{layer} (avant PostGIS)</translation>
</message>
<message>
<source>{layer} is empty.</source>
<translation>La couche {layer} est vide.</translation>
</message>
<message>
<source>{layer}: IDs that are not in NENA's present form, and are put into it: {count:,}.</source>
<translation>{layer} : identifiants convertis à la forme actuelle de la NENA : {count:,}.</translation>
</message>
<message>
<source>{layer}: NENA does not allow “{value}” in {field}. Rows: {count:,}.</source>
<translation>{layer} : la NENA ne permet pas « {value} » dans {field}. Lignes : {count:,}.</translation>
</message>
<message>
<source>{layer}: features that repeat another's ID, and get a new NGUID: {count:,}.</source>
<translation>{layer} : entités qui répètent l’identifiant d’une autre et reçoivent un nouveau NGUID : {count:,}.</translation>
</message>
<message>
<source>{layer}: features with no unique ID: {count:,}. Their NGUIDs come from their positions. Export over this file next time, so that a feature keeps its ID when it is moved.</source>
<translation>{layer} : entités sans identifiant unique : {count:,}. Leurs NGUID sont tirés de leur position. La prochaine fois, exportez par-dessus ce fichier pour qu’une entité déplacée garde son identifiant.</translation>
</message>
<message>
<source>{layer}: rows whose missing range, community, ESN or postcode was worked out from the points, roads and zones: {count:,}.</source>
<translation>{layer} : lignes dont la plage, la localité, l’ESN ou le code postal manquant a été déduit des points, des voies et des zones : {count:,}.</translation>
</message>
<message>
<source>{layer}: rows with no {fields}, which NENA requires: {count:,}.</source>
<translation>{layer} : lignes sans {fields}, que la NENA exige : {count:,}.</translation>
</message>
<message>
<source>{layer}: rows with no {fields}, which a state may ask for: {count:,}.</source>
<translation>{layer} : lignes sans {fields}, qu’une province ou un État peut exiger : {count:,}.</translation>
</message>
<message>
<source>{layer}: the county is required and not known, so it is left empty. Give the county. Rows: {count:,}.</source>
<translation>{layer} : le comté est obligatoire mais inconnu; il est donc laissé vide. Indiquez le comté. Lignes : {count:,}.</translation>
</message>
<message>
<source>{layer}: the mapping says nothing of these fields, which are left blank: {fields}.</source>
<translation>{layer} : la correspondance ne dit rien de ces champs, qui restent vides : {fields}.</translation>
</message>
<message>
<source>{layer}: {count:,}.</source>
<translation>{layer} : {count:,}.</translation>
</message>
<message>
<source>{layer}: {field} is blank in every row, as {value} is not known.</source>
<translation>{layer} : {field} est vide dans toutes les lignes, car on ne connaît pas cette valeur : {value}.</translation>
</message>
<message>
<source>{layer}: {field} is required and has no value, so it is left empty. Rows: {count:,}.</source>
<translation>{layer} : {field} est obligatoire et n’a pas de valeur; il reste donc vide. Lignes : {count:,}.</translation>
</message>
<message>
<source>{list} matched.csv</source>
<translation>{list} appariement.csv</translation>
</message>
<message>
<source>{list} notes.csv</source>
<translation>{list} notes.csv</translation>
</message>
<message>
<source>{list} would be left on a road that does not exist. Retire them with it, readdress them first, or mark the road impassable.</source>
<translation>Ces adresses resteraient sur une voie qui n’existe pas : {list}. Retirez-les avec elle, changez-les d’abord, ou marquez la voie comme impraticable.</translation>
</message>
<message>
<source>{mark}, {distance} along</source>
<translation>{mark}, à {distance}</translation>
</message>
<message>
<source>{month} 1, {year}</source>
<translation>1er {month} {year}</translation>
</message>
<message>
<source>{month} {day}, {year}</source>
<translation>{day} {month} {year}</translation>
</message>
<message>
<source>{name} (in the layer's alias field)</source>
<translation>{name} (dans le champ « autre nom » de la couche)</translation>
</message>
<message>
<source>{name} (retired)</source>
<translation>{name} (retirée)</translation>
</message>
<message>
<source>{name} acknowledged the notice of {sent} on {day}.</source>
<translation>Le {day}, {name} a accusé réception de l’avis du {sent}.</translation>
</message>
<message>
<source>{name} cannot be read as a picture. Choose a PNG, JPEG or SVG file.</source>
<translation>Impossible de lire {name} comme une image. Choisissez un fichier PNG, JPEG ou SVG.</translation>
</message>
<message>
<source>{name} cannot be used. {reason}</source>
<translation>Impossible d’utiliser {name}. {reason}</translation>
</message>
<message>
<source>{name} has been approved, and your database role may not delete it.</source>
<translation>L’approbation de {name} a été donnée, et votre rôle dans la base de données ne permet pas de le supprimer.</translation>
</message>
<message>
<source>{name} has headers, but no rows.</source>
<translation>{name} a des en-têtes, mais aucune ligne.</translation>
</message>
<message>
<source>{name} has no column that is clearly a parcel ID or a site address, so it cannot be matched with the addresses. Choose one from: {columns}.</source>
<translation>{name} n’a aucune colonne qui soit clairement un identifiant de parcelle ou une adresse de site; l’appariement avec les adresses est donc impossible. Choisissez-en une parmi : {columns}.</translation>
</message>
<message>
<source>{name} has no column that is clearly a parcel ID, an owner or a mailing address. Choose one from: {columns}.</source>
<translation>{name} n’a aucune colonne qui soit clairement un identifiant de parcelle, un propriétaire ou une adresse postale. Choisissez-en une parmi : {columns}.</translation>
</message>
<message>
<source>{name} has rows with more values than headers, which are left out: {rows}</source>
<translation>{name} a des lignes qui ont plus de valeurs que d’en-têtes, et qui sont omises : {rows}</translation>
</message>
<message>
<source>{name} imported as proposed. Roads: {roads}. Lots: {lots}.</source>
<translation>{name} importé comme proposition. Voies : {roads}. Lots : {lots}.</translation>
</message>
<message>
<source>{name} is carried, with {votes} of {owners} owners.</source>
<translation>{name} l’emporte, avec {votes} propriétaires sur {owners}.</translation>
</message>
<message>
<source>{name} is no longer in the layer.</source>
<translation>{name} n’est plus dans la couche.</translation>
</message>
<message>
<source>{name} is not on the petition.</source>
<translation>{name} ne figure pas sur la pétition.</translation>
</message>
<message>
<source>{name} is on the list already.</source>
<translation>{name} figure déjà sur la liste.</translation>
</message>
<message>
<source>{name} is reserved already.</source>
<translation>Le nom {name} est déjà réservé.</translation>
</message>
<message>
<source>{name} is there already.</source>
<translation>{name} existe déjà.</translation>
</message>
<message>
<source>{name} is too long for a letter.</source>
<translation>{name} est trop long pour une lettre.</translation>
</message>
<message>
<source>{name} released.</source>
<translation>{name} : mise en service.</translation>
</message>
<message>
<source>{name} withdrawn.</source>
<translation>{name} : abandon.</translation>
</message>
<message>
<source>{name}, on {paper} paper.</source>
<translation>{name}, sur papier {paper}.</translation>
</message>
<message>
<source>{name}, until {date}</source>
<translation>{name}, jusqu’au {date}</translation>
</message>
<message>
<source>{name}: open its card</source>
<translation>{name} : ouvrir sa fiche</translation>
</message>
<message>
<source>{name}: {value}</source>
<translation>{name} : {value}</translation>
</message>
<message>
<source>{number} is not in the range of the side that it would stand on, {low}–{high}.</source>
<translation>Le {number} n’est pas dans la plage du côté où il se trouverait, {low}–{high}.</translation>
</message>
<message>
<source>{number} was seen there on {day}.</source>
<translation>Le {number} y a été vu le {day}.</translation>
</message>
<message>
<source>{old} becomes {new}.</source>
<translation>{old} devient {new}.</translation>
</message>
<message>
<source>{old} is now {new}. Ctrl+Z undoes it.</source>
<translation>{old} est maintenant {new}. Ctrl+Z pour annuler.</translation>
</message>
<message>
<source>{one} and {other}</source>
<translation>{one} et {other}</translation>
</message>
<message>
<source>{one} and {other} have the same unique ID, {id}. Give one another ID.</source>
<translation>{one} et {other} ont le même identifiant unique, {id}. Donnez-en un autre à l’une des deux entités.</translation>
</message>
<message>
<source>{one} or {other}</source>
<translation>{one} ou {other}</translation>
</message>
<message>
<source>{parameter} names the role {role}. The roles are: {roles}.</source>
<translation>{parameter} nomme le rôle {role}. Les rôles sont : {roles}.</translation>
</message>
<message>
<source>{path} cannot be deleted: {cause}</source>
<translation>Impossible de supprimer {path} : {cause}</translation>
</message>
<message>
<source>{path} has no STREET layer.</source>
<translation>{path} n’a pas de couche STREET.</translation>
</message>
<message>
<source>{path} holds an unfinished save, and cannot be read. Move it away to go on.</source>
<translation>{path} contient un enregistrement inachevé et est illisible. Déplacez-le pour continuer.</translation>
</message>
<message>
<source>{path} is not a West Virginia download: it has no STREET_NAME.</source>
<translation>{path} n’est pas un téléchargement de la Virginie-Occidentale : il n’a pas de STREET_NAME.</translation>
</message>
<message>
<source>{path} is one of the files being read. Choose another name.</source>
<translation>{path} est l’un des fichiers en cours de lecture. Choisissez un autre nom.</translation>
</message>
<message>
<source>{path} is too large to unpack.</source>
<translation>{path} est trop volumineux pour être décompressé.</translation>
</message>
<message>
<source>{percent:.1f}% of the addresses match the MSAG. NENA asks for 98%.</source>
<translation>{percent:.1f} % des adresses concordent avec le MSAG. La NENA demande 98 %.</translation>
</message>
<message>
<source>{problem} Undo the merge with Ctrl+Z.</source>
<translation>{problem} Annulez la fusion avec Ctrl+Z.</translation>
</message>
<message>
<source>{request}: letter issued.</source>
<translation>{request} : lettre délivrée.</translation>
</message>
<message>
<source>{request}: open.</source>
<translation>{request} : en cours.</translation>
</message>
<message>
<source>{request}: waiting for approval.</source>
<translation>{request} : en attente d’approbation.</translation>
</message>
<message>
<source>{request}: withdrawn.</source>
<translation>{request} : abandon.</translation>
</message>
<message>
<source>{roads} is no longer only proposed, and its intersections are not split yet.</source>
<translation>{roads} n’est plus une simple proposition, et ses intersections ne sont pas encore scindées.</translation>
</message>
<message>
<source>{roads} was merged, and its ranges were not joined.</source>
<translation>{roads} : fusion faite sans réunir les plages.</translation>
</message>
<message>
<source>{roads} was reversed, and its left and right values were not swapped.</source>
<translation>{roads} : ligne inversée sans permuter les valeurs de gauche et de droite.</translation>
</message>
<message>
<source>{roads} was split, and its ranges were not divided.</source>
<translation>{roads} : scission faite sans répartir les plages.</translation>
</message>
<message>
<source>{road} (points: {count:,})</source>
<translation>{road} (points : {count:,})</translation>
</message>
<message>
<source>{road} cannot be flipped: the layer has a field for one side and none for the other. Choose both in the settings.</source>
<translation>Impossible de retourner {road} : la couche a un champ pour un côté, mais pas pour l’autre. Choisissez les deux dans les paramètres.</translation>
</message>
<message>
<source>{road} cannot be reversed, because its one-way value “{value}” has no known opposite. Clear the value, and enter the right one afterwards.</source>
<translation>{road} ne peut pas être inversée, car sa valeur de sens unique « {value} » n’a pas de contraire connu. Effacez la valeur, puis saisissez la bonne par la suite.</translation>
</message>
<message>
<source>{road} cannot be split within {length} of the end of a segment.</source>
<translation>{road} ne peut pas être scindée à moins de {length} du bout d’un tronçon.</translation>
</message>
<message>
<source>{road} ends {distance} from the end of the neighbour’s road.</source>
<translation>{road} se termine à {distance} de l’extrémité de la voie du territoire voisin.</translation>
</message>
<message>
<source>{road} has a gap before that distance. Measure from a nearer place.</source>
<translation>{road} est interrompue avant cette distance. Mesurez à partir d’un endroit plus proche.</translation>
</message>
<message>
<source>{road} has a number {number}, but not in {town}.</source>
<translation>{road} a un numéro {number}, mais pas dans la localité {town}.</translation>
</message>
<message>
<source>{road} has a vertex far from the rest, so it cannot be measured. Correct its line.</source>
<translation>{road} a un sommet très éloigné des autres et ne peut donc pas être mesurée. Corrigez son tracé.</translation>
</message>
<message>
<source>{road} has no ranges, and gets them too.</source>
<translation>{road} n’a pas de plages, et en reçoit aussi.</translation>
</message>
<message>
<source>{road} has the name {name} already.</source>
<translation>{road} porte déjà le nom {name}.</translation>
</message>
<message>
<source>{road} has the number {number} in both {one} and {other}, which share {area}.</source>
<translation>{road} a le numéro {number} à la fois à {one} et à {other}, qui ont en commun {area}.</translation>
</message>
<message>
<source>{road} has these numbers already, and would have them twice: {numbers}.</source>
<translation>{road} a déjà ces numéros, et les aurait en double : {numbers}.</translation>
</message>
<message>
<source>{road} has too few free numbers.</source>
<translation>{road} a trop peu de numéros libres.</translation>
</message>
<message>
<source>{road} is broken or divided there. Reshape it with QGIS's own tools.</source>
<translation>{road} s’interrompt ou se divise à cet endroit. Remodelez la voie avec les outils de QGIS.</translation>
</message>
<message>
<source>{road} is impassable here (its class is “{word}”), so it takes no numbers.</source>
<translation>{road} est impraticable ici (sa classe est « {word} »), et ne reçoit donc pas de numéros.</translation>
</message>
<message>
<source>{road} is in {count} separate pieces. All of them are renamed.</source>
<translation>{road} compte {count} parties séparées. Toutes sont renommées.</translation>
</message>
<message>
<source>{road} is locked. Press L to unlock it.</source>
<translation>{road} est verrouillée. Appuyez sur L pour la déverrouiller.</translation>
</message>
<message>
<source>{road} is no longer there.</source>
<translation>{road} n’existe plus.</translation>
</message>
<message>
<source>{road} is not in {community}. Its communities are: {known}.</source>
<translation>{road} n’est pas dans la localité {community}. Ses localités sont : {known}.</translation>
</message>
<message>
<source>{road} is not in {town}.</source>
<translation>{road} n’est pas dans la localité {town}.</translation>
</message>
<message>
<source>{road} is not split where it passes between {names} ({layers}).</source>
<translation>La voie {road} n’est pas scindée à la limite entre {names} ({layers}).</translation>
</message>
<message>
<source>{road} is only proposed, so it does not yet split {others}.</source>
<translation>La voie {road} n’est que proposée; elle ne scinde donc pas encore {others}.</translation>
</message>
<message>
<source>{road} meets no other road.</source>
<translation>{road} ne rencontre aucune autre voie.</translation>
</message>
<message>
<source>{road} meets {others}.</source>
<translation>{road} rencontre {others}.</translation>
</message>
<message>
<source>{road} passes over or under {others}.</source>
<translation>{road} passe au-dessus ou au-dessous de {others}.</translation>
</message>
<message>
<source>{road} runs only {distance} that way.</source>
<translation>{road} ne continue que sur {distance} dans ce sens.</translation>
</message>
<message>
<source>{road} runs outside the provisioning boundary.</source>
<translation>{road} sort de la limite d’approvisionnement.</translation>
</message>
<message>
<source>{road} takes no addresses.</source>
<translation>{road} ne reçoit pas d’adresses.</translation>
</message>
<message>
<source>{road} will no longer be split where it meets {others}.</source>
<translation>La voie {road} ne sera plus scindée là où elle rencontre {others}.</translation>
</message>
<message>
<source>{road}, new: {length}</source>
<translation>{road}, nouvelle : {length}</translation>
</message>
<message>
<source>{road}, piece {piece}: {length}. Addresses: {count}.</source>
<translation>{road}, partie {piece} : {length}. Adresses : {count}.</translation>
</message>
<message>
<source>{service}: {agency}</source>
<translation>{service} : {agency}</translation>
</message>
<message>
<source>{share}. The state requires over 95%.</source>
<translation>{share}. L’État exige plus de 95 %.</translation>
</message>
<message>
<source>{signed:,} of {total:,} roads signed off</source>
<translation>Voies validées : {signed:,} sur {total:,}</translation>
</message>
<message>
<source>{signed}. Open findings: {open:,}. Exceptions: {excepted:,}.</source>
<translation>{signed}. Constats en cours : {open:,}. Exceptions : {excepted:,}.</translation>
</message>
<message>
<source>{sites}: no centreline there has that road name.</source>
<translation>{sites} : aucun axe de voie ne porte ce nom à cet endroit.</translation>
</message>
<message>
<source>{sites}: no range of the road has the number.</source>
<translation>{sites} : aucune plage de la voie ne contient le numéro.</translation>
</message>
<message>
<source>{sites}: outside the provisioning boundary.</source>
<translation>{sites} : hors de la limite d’approvisionnement.</translation>
</message>
<message>
<source>{sites}: the {0} is {1}, and the range with the number has {2}.</source>
<translation>{sites} : le champ {0} indique {1}, alors que la plage qui contient le numéro indique {2}.</translation>
</message>
<message>
<source>{site} is on no parcel, and its ID is gone.</source>
<translation>{site} n’est sur aucune parcelle, et son identifiant n’existe plus.</translation>
</message>
<message>
<source>{site} is on several parcels: {ids}.</source>
<translation>{site} est sur plusieurs parcelles : {ids}.</translation>
</message>
<message>
<source>{size:,} kB, attached by {who}</source>
<translation>{size:,} ko, joint par {who}</translation>
</message>
<message>
<source>{start} to {end} is taken as the left range, since it comes first. Check that.</source>
<translation>La plage de {start} à {end} est prise pour celle de gauche, car elle vient en premier. Vérifiez-le.</translation>
</message>
<message>
<source>{state} Open errors and warnings: {count}.</source>
<translation>{state} Erreurs et alertes à régler : {count}.</translation>
</message>
<message>
<source>{state} is in the country {right}, and not in {given}.</source>
<translation>{state} se trouve dans le pays {right}, et non {given}.</translation>
</message>
<message>
<source>{state}, to {address}</source>
<translation>{state}, vers {address}</translation>
</message>
<message>
<source>{street} has no range.</source>
<translation>{street} n’a pas de plage.</translation>
</message>
<message>
<source>{summary} Saved as {name}.</source>
<translation>{summary} Enregistré sous {name}.</translation>
</message>
<message>
<source>{title} ({count} open)</source>
<translation>{title} ({count} en cours)</translation>
</message>
<message>
<source>{where}, in numerals {height} high.</source>
<translation>{where}, en chiffres de {height} de haut.</translation>
</message>
<message>
<source>{where}. Addresses: {count}.</source>
<translation>{where}. Adresses : {count}.</translation>
</message>
<message>
<source>{who} changed or deleted a feature that you have edited or deleted.</source>
<translation>{who} a modifié ou supprimé une entité que vous avez modifiée ou supprimée.</translation>
</message>
<message>
<source>{who} changed {name} while you were editing it.</source>
<translation>{who} a modifié {name} en même temps que vous.</translation>
</message>
<message>
<source>{who} changed {name} while you were editing it. Your save would replace that.</source>
<translation>{who} a modifié {name} pendant que vous y travailliez. Votre enregistrement remplacerait ce changement.</translation>
</message>
<message>
<source>{who} deleted or replaced {name}, so your edit of it has been undone.</source>
<translation>{who} a supprimé ou remplacé {name}; votre modification de cette entité a donc été annulée.</translation>
</message>
<message>
<source>{who} has taken {address}.</source>
<translation>{who} a pris l’adresse {address}.</translation>
</message>
<message>
<source>{who} renamed {old} to {new} while you were editing {address}.</source>
<translation>{who} a renommé {old} en {new} pendant que vous modifiiez {address}.</translation>
</message>
<message>
<source>{who}: the sign “{sign}” has no position, and is left out.</source>
<translation>{who} : le panneau « {sign} » n’a pas de position, et est omis.</translation>
</message>
<message>
<source>{who}: “{address}” has no position, and is left out.</source>
<translation>{who} : « {address} » n’a pas de position, et est omise.</translation>
</message>
<message>
<source>“{0}” cannot go into the field {1} of “{2}”, which holds only numbers.</source>
<translation>« {0} » ne peut pas aller dans le champ {1} de « {2} », qui n’admet que des nombres.</translation>
</message>
<message>
<source>“{0}” cannot go into the field {1} of “{2}”, whose type is {3}.</source>
<translation>« {0} » ne peut pas être inscrit dans le champ {1} de « {2} », qui est de type {3}.</translation>
</message>
<message>
<source>“{0}” cannot hold that kind of geometry. Click one of its features instead.</source>
<translation>« {0} » n’admet pas ce type de géométrie. Cliquez plutôt sur une de ses entités.</translation>
</message>
<message>
<source>“{0}” could not be saved, and keeps its edits. {1}</source>
<translation>La couche « {0} » n’a pas pu être enregistrée, et conserve ses modifications. {1}</translation>
</message>
<message>
<source>“{0}” has features with a missing or broken geometry ({1}). Their IDs: {2}</source>
<translation>« {0} » a des entités dont la géométrie est absente ou défectueuse ({1}). Identifiants : {2}</translation>
</message>
<message>
<source>“{0}” has no CRS, so nothing on it can be measured. Set one in its properties.</source>
<translation>« {0} » n’a pas de SCR; rien ne peut donc y être mesuré. Définissez-en un dans ses propriétés.</translation>
</message>
<message>
<source>“{0}” has no civic number.</source>
<translation>« {0} » n’a pas de numéro municipal.</translation>
</message>
<message>
<source>“{0}” has no field called {1}. Its fields are: {2}.</source>
<translation>« {0} » n’a aucun champ nommé {1}. Ses champs sont : {2}.</translation>
</message>
<message>
<source>“{0}” has no letter or digit in it.</source>
<translation>« {0} » ne contient ni lettre ni chiffre.</translation>
</message>
<message>
<source>“{0}” has stray or unusual spaces. Write “{1}”.</source>
<translation>« {0} » a des espaces superflus ou inhabituels. Écrivez « {1} ».</translation>
</message>
<message>
<source>“{0}” holds only whole numbers and has no field for a prefix or suffix, so it cannot hold {1}.</source>
<translation>« {0} » n’accepte que des nombres entiers et n’a pas de champ pour un préfixe ou un suffixe; {1} ne peut donc pas y être inscrit.</translation>
</message>
<message>
<source>“{0}” is not a civic number.</source>
<translation>« {0} » n’est pas un numéro municipal.</translation>
</message>
<message>
<source>“{0}” is not one of: {1}.</source>
<translation>« {0} » n’est pas l’une de ces valeurs : {1}.</translation>
</message>
<message>
<source>“{0}” is read-only. Export it to a GeoPackage, or make a new address book.</source>
<translation>« {0} » est en lecture seule. Exportez la couche en GeoPackage, ou créez un registre d’adresses.</translation>
</message>
<message>
<source>“{0}” is too long for the field {1} of “{2}”, which holds {3} characters.</source>
<translation>« {0} » est trop long pour le champ {1} de « {2} », limité à {3} caractères.</translation>
</message>
<message>
<source>“{0}” no longer has the field {1}.</source>
<translation>« {0} » n’a plus le champ {1}.</translation>
</message>
<message>
<source>“{0}” refused the change, so nothing was written.</source>
<translation>« {0} » a refusé le changement; rien n’a donc été inscrit.</translation>
</message>
<message>
<source>“{0}” to “{1}” is not a range of whole numbers.</source>
<translation>« {0} » à « {1} » n’est pas une plage de nombres entiers.</translation>
</message>
<message>
<source>“{0}” where there is no range</source>
<translation>« {0} » là où il n’y a pas de plage</translation>
</message>
<message>
<source>“{crs}” is not a CRS.</source>
<translation>« {crs} » n’est pas un SCR.</translation>
</message>
<message>
<source>“{layer}” has a field called {name} already. Choose it in the settings, or rename it.</source>
<translation>« {layer} » a déjà un champ nommé {name}. Choisissez-le dans les paramètres, ou renommez-le.</translation>
</message>
<message>
<source>“{layer}” has a filter.</source>
<translation>« {layer} » a un filtre.</translation>
</message>
<message>
<source>“{layer}” has a filter. As the settings ask, what it hides is left out.</source>
<translation>« {layer} » a un filtre. Comme le veulent les paramètres, ce qu’il masque est exclu.</translation>
</message>
<message>
<source>“{layer}” has a filter. Clear it, so that every feature is copied.</source>
<translation>« {layer} » a un filtre. Effacez-le pour que toutes les entités soient copiées.</translation>
</message>
<message>
<source>“{layer}” has a filter. What it hides still counts in numbers, checks and exports.</source>
<translation>« {layer} » a un filtre. Ce qu’il masque compte quand même dans les numéros, les contrôles et les exportations.</translation>
</message>
<message>
<source>“{layer}” has changed since it was loaded. Reload it, and try again.</source>
<translation>« {layer} » a changé depuis son chargement. Rechargez-la et réessayez.</translation>
</message>
<message>
<source>“{layer}” has lost {gone:,} of the {count:,} features that it had. If a script is filling it, let that finish. If it has been replaced, accept it in the QGIS window.</source>
<translation>« {layer} » a perdu {gone:,} de ses {count:,} entités. Si un script la remplit, laissez-le terminer. Si elle a été remplacée, acceptez-la dans la fenêtre de QGIS.</translation>
</message>
<message>
<source>“{layer}” has more than {most} features. Select those of the plat.</source>
<translation>« {layer} » a plus de {most} entités. Sélectionnez celles du plan de lotissement.</translation>
</message>
<message>
<source>“{layer}” has unsaved edits, which are reported once they are saved.</source>
<translation>« {layer} » a des modifications non enregistrées, qui figureront au rapport une fois enregistrées.</translation>
</message>
<message>
<source>“{layer}” has unsaved edits. Save or discard them, and run this again.</source>
<translation>« {layer} » a des modifications non enregistrées. Enregistrez-les ou abandonnez-les, puis relancez ce traitement.</translation>
</message>
<message>
<source>“{layer}” holds only the features in the view extent, so a number could be wrong. Add it again without that option, or choose in the settings to leave out the rest.</source>
<translation>« {layer} » ne contient que les entités de l’emprise affichée; un numéro pourrait donc être faux. Ajoutez-la de nouveau sans cette option, ou choisissez dans les paramètres d’omettre le reste.</translation>
</message>
<message>
<source>“{layer}” lies far outside the area that its CRS is for. Is {crs} the right one?</source>
<translation>« {layer} » est loin de la zone d’emploi de son SCR. {crs} est-il le bon?</translation>
</message>
<message>
<source>“{layer}” was edited outside the plugin. It is read-only here, so those edits cannot be sent for approval. Open it where it can be edited.</source>
<translation>« {layer} » a été modifiée hors de l’extension. Elle est en lecture seule ici, et ces modifications ne peuvent donc pas être soumises à l’approbation. Ouvrez-la là où elle peut être modifiée.</translation>
</message>
<message>
<source>“{layer}” was made, but its form could not be stored with it. {cause}</source>
<translation>La couche « {layer} » a été créée, mais son formulaire n’a pas pu être enregistré avec elle. {cause}</translation>
</message>
<message>
<source>“{listed}” is read as {road}.</source>
<translation>« {listed} » est lu comme {road}.</translation>
</message>
<message>
<source>“{listed}” may be {road} or {others}.</source>
<translation>« {listed} » peut désigner {road} ou {others}.</translation>
</message>
<message>
<source>“{name}” is not a valid name. Use lowercase letters, digits and underscores.</source>
<translation>« {name} » n’est pas un nom valide. Utilisez des minuscules, des chiffres et des traits de soulignement.</translation>
</message>
<message>
<source>“{start}” to “{end}” is not a range of whole numbers.</source>
<translation>« {start} » à « {end} » n’est pas une plage de nombres entiers.</translation>
</message>
<message>
<source>“{text}” cannot go into the field {field} of “{layer}”, whose encoding, {encoding}, has no “{letter}”. Export the layer to a GeoPackage, or as UTF-8.</source>
<translation>« {text} » ne peut pas aller dans le champ {field} de « {layer} », dont l’encodage, {encoding}, n’a pas de « {letter} ». Exportez la couche dans un GeoPackage ou en UTF-8.</translation>
</message>
<message>
<source>“{text}” is not a coordinate.</source>
<translation>« {text} » n’est pas une coordonnée.</translation>
</message>
<message>
<source>“{text}” is not a county of West Virginia. Give its name or its ID, such as 54039.</source>
<translation>« {text} » n’est pas un comté de la Virginie-Occidentale. Indiquez son nom ou son identifiant, comme 54039.</translation>
</message>
<message>
<source>“{text}” is not a latitude.</source>
<translation>« {text} » n’est pas une latitude.</translation>
</message>
<message>
<source>“{text}” is not a longitude.</source>
<translation>« {text} » n’est pas une longitude.</translation>
</message>
<message>
<source>“{text}” is not a whole number.</source>
<translation>« {text} » n’est pas un nombre entier.</translation>
</message>
<message>
<source>“{text}” is not an email address.</source>
<translation>« {text} » n’est pas une adresse de courriel.</translation>
</message>
<message>
<source>“{text}” is not in degrees. If the coordinates are projected, head them X and Y and choose their CRS.</source>
<translation>« {text} » n’est pas en degrés. Si les coordonnées sont projetées, intitulez-les X et Y et choisissez leur SCR.</translation>
</message>
<message>
<source>“{text}” is not in the form of this side's numbers, such as {example}.</source>
<translation>« {text} » n’a pas la forme des numéros de ce côté, comme {example}.</translation>
</message>
<message>
<source>“{text}” may be a run of numbers, a unit and its number, or a date.</source>
<translation>« {text} » peut être une suite de numéros, une unité et son numéro, ou une date.</translation>
</message>
<message>
<source>“{text}” may have a decimal mark or a thousands separator.</source>
<translation>« {text} » peut contenir un signe décimal ou un séparateur de milliers.</translation>
</message>
<message>
<source>“{value}” breaks the constraint on the field {field} of “{layer}”: {rule}.</source>
<translation>« {value} » enfreint la contrainte du champ {field} de « {layer} » : {rule}.</translation>
</message>
<message>
<source>“{value}” has a letter that the encoding of {field} lacks.</source>
<translation>« {value} » a une lettre absente de l’encodage de {field}.</translation>
</message>
<message>
<source>“{value}” is not a date, which {field} needs.</source>
<translation>« {value} » n’est pas une date, comme l’exige {field}.</translation>
</message>
<message>
<source>“{value}” is not a number that {field} can hold.</source>
<translation>« {value} » n’est pas un nombre que {field} peut contenir.</translation>
</message>
<message>
<source>“{value}” is not among the values that {field} allows.</source>
<translation>« {value} » n’est pas une des valeurs permises pour {field}.</translation>
</message>
<message>
<source>“{value}” is too long for {field}, which holds {width} characters.</source>
<translation>« {value} » est trop long pour {field}, limité à {width} caractères.</translation>
</message>
<message>
<source>⚠ It needs a name.</source>
<translation>⚠ Il lui faut un nom.</translation>
</message>
<message>
<source>⚠ With these ticks, there would be new errors ({count}): {first}</source>
<translation>⚠ Avec ces cases cochées, il y aurait de nouvelles erreurs ({count}) : {first}</translation>
</message>
<message>
<source>⚠ {address} is another building, which is put at risk too.</source>
<translation>⚠ Le {address} est un autre bâtiment, lui aussi mis en danger.</translation>
</message>
<message>
<source>✔ Resolved by {who} on {day}</source>
<translation>✔ Réglé par {who} le {day}</translation>
</message>
</context>
</TS>
