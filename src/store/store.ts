import { AdvanceNotices } from "./advance-notices.js";
import { AirMarks } from "./air-marks.js";
import { AirStock } from "./air-stock.js";
import { AirStoragePermits } from "./air-storage-permits.js";
import { AirTransports } from "./air-transports.js";
import { AutomaticStarts } from "./automatic-starts.js";
import { Awbs } from "./awbs.js";
import { BillLinks } from "./bill-links.js";
import { BookingRequests } from "./booking-requests.js";
import { Bookings } from "./bookings.js";
import { CargoRecords } from "./cargo.js";
import { CarryOuts } from "./carry-outs.js";
import { CollectionNotices } from "./collection-notices.js";
import { Consolidations } from "./consolidations.js";
import { ContainerLists, ListedContainers } from "./container-lists.js";
import { Containers } from "./containers.js";
import { Contents } from "./contents.js";
import { Counters } from "./counters.js";
import { CutOffs, DangerousCargoLists, DangerousGoodsDeclarations } from "./dangerous-goods.js";
import type { Database } from "./database.js";
import { DeclaredDetails } from "./declared-details.js";
import { Departures } from "./departures.js";
import { DetailSenders } from "./detail-senders.js";
import { DischargeApplications } from "./discharge-applications.js";
import { EmailLists } from "./email-lists.js";
import { Faults } from "./faults.js";
import { FilingLists } from "./filing-lists.js";
import { Filings } from "./filings.js";
import { GateSlips } from "./gate-slips.js";
import { Handlings } from "./handlings.js";
import { HouseAdvances } from "./house-advances.js";
import { Houses } from "./houses.js";
import { ImportDeclarations } from "./import-declarations.js";
import { Journal } from "./journal.js";
import { JournalReferences } from "./journal-references.js";
import { LoadingDataRecords } from "./loading-data.js";
import { LoadedBills, LoadedContainers, LoadingLists } from "./loading-lists.js";
import { ManifestBills } from "./manifest-bills.js";
import { ManifestContainers } from "./manifest-containers.js";
import { ManifestShares } from "./manifest-shares.js";
import { Manifests } from "./manifests.js";
import { Marks } from "./marks.js";
import { Movements } from "./movements.js";
import { OfficerMessages } from "./officer-messages.js";
import { Outputs } from "./outputs.js";
import { OutsideArrivals } from "./outside-arrivals.js";
import { OvertimeRequests } from "./overtime-requests.js";
import { Handovers, PickupOrders } from "./pickups.js";
import { SplitChildren } from "./split-children.js";
import { SpoolClaims, SpoolDeliveries, SpoolFollowUps } from "./spool.js";
import { StoragePermits } from "./storage-permits.js";
import { Stowage } from "./stowage.js";
import { Tasks } from "./tasks.js";
import { TransportCargo } from "./transport-cargo.js";
import { Transports } from "./transports.js";
import { UndischargedBills, UndischargedContainers } from "./undischarged.js";
import { Vessels } from "./vessels.js";
import { YardChanges } from "./yard-changes.js";

export type Store = ReturnType<typeof createStore>;

/** One module for each of NACCS's "DB"s, and the centre's own records. */
export function createStore(database: Database) {
  return {
    transaction: <Result>(work: () => Result): Result => database.transaction(work),
    close: (): void => database.close(),

    // The centre's own records
    contents: new Contents(database),
    journal: new Journal(database),
    journalReferences: new JournalReferences(database),
    outputs: new Outputs(database),
    spoolClaims: new SpoolClaims(database),
    spoolFollowUps: new SpoolFollowUps(database),
    spoolDeliveries: new SpoolDeliveries(database),
    tasks: new Tasks(database),
    faults: new Faults(database),
    officerMessages: new OfficerMessages(database),
    counters: new Counters(database),

    // Cargo, and what several areas use
    vessels: new Vessels(database),
    cargo: new CargoRecords(database),
    containers: new Containers(database),
    stowage: new Stowage(database),
    marks: new Marks(database),
    movements: new Movements(database),
    automaticStarts: new AutomaticStarts(database),
    overtimeRequests: new OvertimeRequests(database),
    importDeclarations: new ImportDeclarations(database),

    // Advance filing
    filings: new Filings(database),
    filingLists: new FilingLists(database),
    departures: new Departures(database),
    billLinks: new BillLinks(database),
    advanceNotices: new AdvanceNotices(database),
    dischargeApplications: new DischargeApplications(database),

    // Manifests
    manifests: new Manifests(database),
    manifestBills: new ManifestBills(database),
    manifestContainers: new ManifestContainers(database),
    manifestShares: new ManifestShares(database),
    declaredDetails: new DeclaredDetails(database),
    detailSenders: new DetailSenders(database),
    yardChanges: new YardChanges(database),

    // Discharge and loading
    undischargedBills: new UndischargedBills(database),
    undischargedContainers: new UndischargedContainers(database),
    containerLists: new ContainerLists(database),
    listedContainers: new ListedContainers(database),
    outsideArrivals: new OutsideArrivals(database),
    loadingLists: new LoadingLists(database),
    loadedContainers: new LoadedContainers(database),
    loadedBills: new LoadedBills(database),

    // Bonded transport and storage
    transports: new Transports(database),
    transportCargo: new TransportCargo(database),
    carryOuts: new CarryOuts(database),
    storagePermits: new StoragePermits(database),
    handlings: new Handlings(database),
    splitChildren: new SplitChildren(database),

    // Houses
    consolidations: new Consolidations(database),
    houses: new Houses(database),
    houseAdvances: new HouseAdvances(database),

    // Air cargo
    awbs: new Awbs(database),
    airStock: new AirStock(database),
    airMarks: new AirMarks(database),
    airStoragePermits: new AirStoragePermits(database),
    airTransports: new AirTransports(database),

    // Bookings, gates and export
    bookings: new Bookings(database),
    bookingRequests: new BookingRequests(database),
    emailLists: new EmailLists(database),
    pickupOrders: new PickupOrders(database),
    handovers: new Handovers(database),
    collectionNotices: new CollectionNotices(database),
    gateSlips: new GateSlips(database),
    loadingData: new LoadingDataRecords(database),

    // Dangerous goods
    dangerousGoods: new DangerousGoodsDeclarations(database),
    cutOffs: new CutOffs(database),
    dangerousCargoLists: new DangerousCargoLists(database),
  } as const;
}
